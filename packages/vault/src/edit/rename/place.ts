import {headingIds, headingTitle} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {findComments, type Note, textRange} from '@blocklink/note/internal'
import type {Store} from '../../store.js'
import {checkId} from '../ids.js'
import {findPlace, readingWith} from '../locate.js'
import {EditError} from '../plan.js'
import {Planner} from '../planner.js'
import {rangeIn, readingOf} from '../reading.js'
import type {Renaming} from './renaming.js'

/** Renames the block or heading that the fragment `from` names. */
export function renamePlace(store: Store, note: Note, from: string, to: string): Renaming {
  const reading = readingWith(store, note, from)
  const place = findPlace(reading, from)
  if (typeof place === 'string') return renameBlock(store, note, reading, place, to)

  // In `a#A#Old` to `a#A#New`, only the last part is the heading. In `a#C# tips`, all of it is.
  const parts = from.split('#')
  const slug = slugOf(reading.outline.headings[place]?.text ?? '')
  const depth = parts.findIndex((_, index) => slugOf(parts.slice(index).join('#')) === slug)
  const parents = parts.slice(0, depth).map(slugOf)
  const next = to.split('#')
  const isPath =
    next.length > parents.length &&
    parents.every((part, index) => part === slugOf(next[index] ?? ''))
  const text = next
    .slice(isPath ? parents.length : 0)
    .join('#')
    .trim()
  return renameHeading(store, note, reading, place, text)
}

function slugOf(heading: string): string | undefined {
  return headingIds([{depth: 1, text: headingTitle(heading).trim()}], {})[0]
}

function renameBlock(
  store: Store,
  note: Note,
  reading: Note,
  from: string,
  fragment: string
): Renaming {
  const to = fragment.slice(fragment.lastIndexOf('^') + 1)
  if (to.toLowerCase() !== from) checkId(store, note, to)
  const {anchors, offsets} = reading.outline
  const start =
    offsets.offsetOf(anchors.find(({id, block}) => block && id === from) ?? {line: 1, column: 1}) +
    1
  const range = rangeIn(note, reading, {start, end: start + from.length})
  return {path: note.path, splice: {...range, text: to}, block: {from, to}}
}

export function renameHeading(
  store: Store,
  note: Note,
  reading: Note,
  index: number,
  text: string
): Renaming {
  const {headings, markdown, anchors} = reading.outline
  const whole = textRange(reading.outline, headings[index]?.block as TokenBlock)
  const {length} = headingTitle(markdown.slice(whole.start, whole.end))
  const range = rangeIn(note, reading, {start: whole.start, end: whole.start + length})
  // Comments inside the old text are kept, after the new text.
  const comments = findComments(note.outline)
    .comments.filter(({start, end}) => start >= range.start && end <= range.end)
    .map(({start, end}) => note.outline.markdown.slice(start, end))
  const splice = {...range, text: [text, ...comments].join(' ')}

  const edited = new Planner(store).edit(note, splice).preview().note(note.path) as Note
  const after = (reading === note ? edited : readingOf(store, edited)).outline
  if (
    !text ||
    text.includes('\n') ||
    after.headings.length !== headings.length ||
    after.anchors.length !== anchors.length
  ) {
    throw new EditError(`"${text}" cannot be the text of a heading`)
  }
  const slug = slugOf(after.headings[index]?.text ?? text)
  const taken =
    slug === slugOf(headings[index]?.text ?? text)
      ? undefined
      : headings.find((heading) => slugOf(heading.text) === slug)
  if (taken) {
    const {line} = reading.origin({line: taken.block.line, column: 1})
    throw new EditError(`The heading "${text}" is taken in "${note.path}", on line ${line}`)
  }
  return {path: note.path, splice}
}
