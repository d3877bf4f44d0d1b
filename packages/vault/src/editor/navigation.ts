// Answers an editor's requests for references, links and symbols.
import type {Point} from '@blocklink/core'
import {escapeText, fold, headingTitle} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import {placeOf} from '../edit/locate.js'
import {mentionsOf} from '../edit/mentions/index.js'
import {placesOfTag} from '../edit/rename/tag.js'
import type {Link} from '../graph.js'
import {hasWords, wordsOf} from './finder.js'
import {labelFor, passagesOf, previewOf} from './passages.js'
import type {Session} from './session.js'
import {type BlockOrHeading, rangesOf, type Span, spanFrom, spanOf, startOf} from './spans.js'
import {type Destination, destinationOf, subjectAt} from './subject.js'

/** A note, heading or named block. */
export interface Landmark {
  type: 'note' | 'heading' | 'block'
  label: string
  /** The span of its id or its text. */
  name: Span
  /** The span of the whole thing. For a heading, that is its section. */
  whole: Span
  children: Landmark[]
}

const maxLandmarks = 100

function spanAt(session: Session, {path, place}: Destination, part: 'name' | 'whole'): Span {
  const note = session.store.note(path)
  return note && place !== undefined
    ? spanOf(note, rangesOf(session, path, place)[part])
    : startOf(path)
}

export function definitionAt(session: Session, note: Note, point: Point): Span | undefined {
  const subject = subjectAt(session, note, point)
  return subject?.type === 'tag' || !subject?.to ? undefined : spanAt(session, subject.to, 'whole')
}

export function hoverAt(
  session: Session,
  note: Note,
  point: Point
): {span: Span; markdown: string} | undefined {
  const subject = subjectAt(session, note, point)
  const span = subject && spanOf(note, subject.range)
  if (subject?.type === 'tag' && span) {
    const {length} = notesTagged(session, subject.tag)
    return {span, markdown: `${length} ${length === 1 ? 'note' : 'notes'}`}
  }
  if (subject?.type !== 'link' || !subject.to || !span) return undefined
  const {to, mention} = subject
  if (mention.fragment && to.place === undefined && session.view.note(to.path)) return undefined
  const source = `*${escapeText(to.path)}*${session.view.isPrivate(to.path) ? ' (private)' : ''}`
  return {span, markdown: `${source}\n\n${previewOf(session, to)}`.trimEnd()}
}

/** Returns the links to the block or heading at a point, or else to the note. `withOwn` adds the target itself. */
export function referencesAt(session: Session, note: Note, point: Point, withOwn: boolean): Span[] {
  const {store} = session
  const subject = subjectAt(session, note, point)
  if (subject?.type === 'tag') {
    return notesTagged(session, subject.tag).flatMap((path) => {
      const other = store.note(path) as Note
      return placesOfTag(store, other, subject.tag).map((range) => spanOf(other, range))
    })
  }
  const to = subject ? subject.to : {path: note.path, place: undefined}
  if (!to) return []
  const links = session.graph
    .backlinks(to.path)
    .filter((link) =>
      to.place === undefined ? link.from !== to.path : placeIn(session, link) === to.place
    )
  return [
    ...(withOwn ? [spanAt(session, to, 'name')] : []),
    ...links.map((link) => spanOfLink(session, link))
  ]
}

/** Returns each named block of a note, with the number of links to it. */
export function citationsIn(session: Session, {path}: Note): Array<{span: Span; count: number}> {
  const ids = [...(session.view.note(path)?.targets.ids ?? [])]
  const cited = new Map<BlockOrHeading | undefined, Link[]>(ids.map((id) => [id, []]))
  for (const link of ids.length > 0 ? session.graph.backlinks(path) : [])
    cited.get(placeIn(session, link))?.push(link)
  return [...cited].map(([place, links]) => ({
    span: spanAt(session, {path, place}, 'name'),
    count: links.length
  }))
}

function placeIn({view}: Session, {target = '', fragment}: Link): BlockOrHeading | undefined {
  return placeOf(view.note(target), fragment)
}

function spanOfLink(session: Session, link: Link): Span {
  return spanFrom(session, link.from, session.view.note(link.from)?.origin(link) ?? link)
}

/** Returns the notes that have a tag or one nested in it. */
function notesTagged({finder}: Session, tag: string): string[] {
  const entries = [...finder.tags].filter(([key]) => `${key}/`.startsWith(`${fold(tag)}/`))
  return [...new Set(entries.flatMap(([, {paths}]) => [...paths]))].sort()
}

/** Returns the links of a note that resolve. */
export function linksIn(session: Session, note: Note): Array<{span: Span; to: Span}> {
  return mentionsOf(session.store, note.path).flatMap((mention) => {
    const to = destinationOf(session, mention)
    return to ? {span: spanOf(note, mention.range), to: spanAt(session, to, 'whole')} : []
  })
}

function landmarkOf(session: Session, reading: Note, place: BlockOrHeading): Landmark {
  const to = {path: reading.path, place}
  const label =
    typeof place === 'string'
      ? `^${place} ${labelFor(passagesOf(reading).find(({id}) => id === place)?.text ?? '')}`
      : headingTitle(reading.targets.headings[place]?.text ?? '')
  const [name, whole] = [spanAt(session, to, 'name'), spanAt(session, to, 'whole')]
  return {
    type: typeof place === 'string' ? 'block' : 'heading',
    label: label.trim() || '#',
    name,
    whole,
    children: []
  }
}

/** Returns a note's headings, each with the headings and named blocks under it. */
export function outlineOf(session: Session, note: Note): Landmark[] {
  const reading = session.view.note(note.path) as Note
  const {headings, ids} = reading.targets
  const entries = [...headings.keys(), ...ids]
    .map((place) => ({
      depth: typeof place === 'string' ? 7 : (headings[place]?.depth ?? 6),
      landmark: landmarkOf(session, reading, place)
    }))
    .sort((left, right) => left.landmark.whole.start.line - right.landmark.whole.start.line)

  const top: Landmark[] = []
  const open: typeof entries = []
  const close = (depth: number, line: number): void => {
    while ((open.at(-1)?.depth ?? 0) >= depth) {
      const {whole, children} = (open.pop() as (typeof entries)[number]).landmark
      const last = Math.max(
        line,
        ...[whole, ...children.map((one) => one.whole)].map(({end}) => end.line)
      )
      whole.end = spanFrom(session, note.path, {line: last, column: Infinity}).end
    }
  }
  for (const entry of entries) {
    close(entry.depth, entry.landmark.whole.start.line - 1)
    ;(open.at(-1)?.landmark.children ?? top).push(entry.landmark)
    if (entry.depth < 7) open.push(entry)
  }
  close(1, note.text.trimEnd().split('\n').length)
  return top
}

/** Returns the notes, headings and block ids that contain some words. */
export function findLandmarks(session: Session, query: string): Landmark[] {
  const {view, finder} = session
  const words = wordsOf(query)
  const found: Landmark[] = []
  for (const path of finder.named(words)) {
    const note = view.note(path)
    if (found.length >= maxLandmarks) return found
    if (note && [path, note.title, ...note.aliases].some((name) => hasWords(name, words)))
      found.push({
        type: 'note',
        label: note.title,
        name: startOf(path),
        whole: startOf(path),
        children: []
      })
  }
  for (const note of finder.holding(words)) {
    if (found.length >= maxLandmarks) return found
    const {headings, ids} = note.targets
    const places = [...headings.keys(), ...ids].filter((place) =>
      hasWords(typeof place === 'string' ? `^${place}` : (headings[place]?.text ?? ''), words)
    )
    for (const place of places.slice(0, maxLandmarks - found.length))
      found.push(landmarkOf(session, note, place))
  }
  return found
}
