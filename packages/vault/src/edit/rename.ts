import {
  blockOfFragment,
  extensionOf,
  fileNameOf,
  fold,
  folderOf,
  headingIds,
  headingTitle,
  isNotePath,
  joinPath,
  mediaTag
} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {findComments, type Note, textRange} from '@blocklink/note/internal'
import {nameKey} from '../name-index.js'
import {isSkipped} from '../skipped.js'
import type {Store} from '../store.js'
import {currentStore, type Vault} from '../vault.js'
import {checkId} from './ids.js'
import {findFile, findNote, findPlace, readingWith, readReference} from './locate.js'
import {EditError, type Plan, Planner} from './plan.js'
import {rangeIn, readingOf} from './reading.js'
import {type Renaming, relink} from './relink.js'

/**
 * Plan to rename a block (`a#^old`, `a#^new`), a heading (`a#Old`, `a#New`) or a file (`a`,
 * `sub/b`), with every link that leads there. Throws an `EditError` if the new name is taken.
 */
export function rename(vault: Vault, from: string, to: string): Plan {
  const store = currentStore(vault)
  const old = readReference(store, from)
  const wanted = readReference(store, to)
  if (old.label || wanted.label) throw new EditError('A name cannot hold a |')
  if (to.includes('%%')) throw new EditError('A name cannot hold %%, which starts a comment')
  if (!old.fragment && !wanted.fragment)
    return relink(store, moveFile(store, old.name, wanted.name))

  const isBlock = (fragment = ''): boolean => blockOfFragment(fragment) !== undefined
  if (!old.fragment || !wanted.fragment || isBlock(old.fragment) !== isBlock(wanted.fragment)) {
    throw new EditError(`"${from}" and "${to}" must both be notes, both headings or both blocks`)
  }
  const note = findNote(store, old.name)
  if (wanted.name && findFile(store, wanted.name) !== note.path) {
    throw new EditError(
      `"${to}" is in another note. Move the text yourself; \`check --fix\` mends the links to a block`
    )
  }
  const reading = readingWith(store, note, old.fragment)
  const place = findPlace(reading, old.fragment)
  if (typeof place === 'string')
    return relink(store, renameBlock(store, note, reading, place, wanted.fragment))

  // In `a#A#Old` to `a#A#New`, only the last part is the heading. In `a#C# tips`, all of it is.
  const parts = old.fragment.split('#')
  const slug = slugOf(reading.outline.headings[place]?.text ?? '')
  const depth = parts.findIndex((_, index) => slugOf(parts.slice(index).join('#')) === slug)
  const parents = parts.slice(0, depth).map(slugOf)
  const next = wanted.fragment.split('#')
  const isPath =
    next.length > parents.length &&
    parents.every((part, index) => part === slugOf(next[index] ?? ''))
  const text = next
    .slice(isPath ? parents.length : 0)
    .join('#')
    .trim()
  return relink(store, renameHeading(store, note, reading, place, text))
}

function slugOf(heading: string): string | undefined {
  return headingIds([{depth: 1, text: headingTitle(heading).trim()}], {})[0]
}

/** Whether a new name for a file ends in an extension. `Screenshot 10.41` does not. */
function hasExtension(name: string, path: string): boolean {
  if (isNotePath(path)) return isNotePath(name)
  const extension = extensionOf(name)
  if (extension === extensionOf(path) || isNotePath(name)) return true
  return mediaTag(path) ? mediaTag(name) !== undefined : /[a-z]/.test(extension)
}

function moveFile(store: Store, name: string, wanted: string): Renaming {
  const path = findFile(store, name)
  let spelled = /[/\\]$/.test(wanted) ? wanted + fileNameOf(path) : wanted
  if (extensionOf(path) && !hasExtension(spelled, path))
    spelled += path.slice(-extensionOf(path).length - 1)

  // With no folder on either side, the file stays in its own.
  const hasFolder = /[/\\]/.test(name + wanted)
  // After a path from the shell, such as `notes/a.md`, the new name is one too.
  const isShellPath = hasFolder && store.locate(name) === path && joinPath('', name) !== path
  const located = isShellPath || spelled.startsWith('/') ? store.locate(spelled) : undefined
  const moveTo = located ?? (isShellPath ? '' : joinPath(hasFolder ? '' : folderOf(path), spelled))
  if (!moveTo || isSkipped(moveTo) || /^[a-z]:\//i.test(moveTo))
    throw new EditError(`"${wanted}" is not inside the vault`)
  if (/[[\]\p{Cc}]/u.test(wanted)) throw new EditError(`A link cannot hold the name "${wanted}"`)
  if (isNotePath(moveTo) !== isNotePath(path))
    throw new EditError(`"${path}" is no note, and cannot become one`)
  if (moveTo === path) throw new EditError(`"${path}" has that name already`)

  // Some file systems ignore case, and two notes with one slug would have one URL.
  const keyOf = (file: string): string => (isNotePath(file) ? `note ${nameKey(file)}` : fold(file))
  const key = keyOf(moveTo)
  const taken = [...store.paths()].find((other) => other !== path && keyOf(other) === key)
  if (taken) throw new EditError(`The name "${wanted}" is taken by "${taken}"`)
  return {path, moveTo}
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

function renameHeading(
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
  // Comments amid the old text stay, after the new.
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
