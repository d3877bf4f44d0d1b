import {
  blockOfFragment,
  extensionOf,
  fileNameOf,
  folderOf,
  headingIds,
  headingsOfFragment,
  headingTitle,
  isNotePath,
  joinPath
} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {fold, nameKey} from '../names.js'
import type {Note} from '../note/note.js'
import {textRange} from '../note/spans.js'
import type {Store} from '../store.js'
import {currentStore, isSkipped, type Vault} from '../vault.js'
import {checkId} from './ids.js'
import {findFile, findNote, findPlace, readReference} from './locate.js'
import {EditError, type Plan, Planner} from './plan.js'
import {type Renaming, relink} from './relink.js'

/**
 * Plan to rename a block (`a#^old`, `a#^new`), a heading (`a#Old`, `a#New`) or a file (`a`,
 * `sub/b`), with every link that leads there. Throws an `EditError` if the new name is taken.
 */
export function rename(vault: Vault, from: string, to: string): Plan {
  const store = currentStore(vault)
  const old = readReference(from)
  const wanted = readReference(to)
  if (old.label || wanted.label) throw new EditError('A name cannot hold a |')
  if (!old.fragment && !wanted.fragment)
    return relink(store, moveFile(store, old.name, wanted.name))

  const isBlock = (fragment = ''): boolean => blockOfFragment(fragment) !== undefined
  if (!old.fragment || !wanted.fragment || isBlock(old.fragment) !== isBlock(wanted.fragment)) {
    throw new EditError(`"${from}" and "${to}" must both be notes, both headings or both blocks`)
  }
  const note = findNote(store, old.name)
  if (wanted.name && wanted.name !== old.name && store.find(wanted.name, '')?.path !== note.path) {
    throw new EditError(
      `"${to}" is in another note. Move the text yourself; \`check --fix\` mends the links to a block`
    )
  }
  const place = findPlace(note, old.fragment)
  if (typeof place === 'string') return relink(store, renameBlock(note, place, wanted.fragment))

  // In `a#A#Old` to `a#A#New`, only the last part is the heading.
  const parents = `${headingsOfFragment(old.fragment).slice(0, -1).join('#')}#`
  const text = wanted.fragment.startsWith(parents)
    ? wanted.fragment.slice(parents.length)
    : wanted.fragment
  return relink(store, renameHeading(store, note, place, text))
}

function moveFile(store: Store, name: string, wanted: string): Renaming {
  const path = findFile(store, name)
  const extension = path.slice(path.length - extensionOf(path).length - 1)
  let spelled = /[/\\]$/.test(wanted) ? wanted + fileNameOf(path) : wanted
  if (isNotePath(path) ? !isNotePath(spelled) : !extensionOf(spelled) && extensionOf(path))
    spelled += extension

  // With no folder on either side, the file stays in its own.
  const moveTo = joinPath(/[/\\]/.test(name + wanted) ? '' : folderOf(path), spelled)
  if (!moveTo || isSkipped(moveTo) || /^[a-z]:/i.test(moveTo))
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

function renameBlock(note: Note, from: string, fragment: string): Renaming {
  const to = fragment.slice(fragment.lastIndexOf('^') + 1)
  if (to.toLowerCase() !== from) checkId(note, to)
  const {anchors, offsets} = note.outline
  const start =
    offsets.offsetOf(anchors.find(({id, block}) => block && id === from) ?? {line: 1, column: 1}) +
    1
  return {path: note.path, splice: {start, end: start + from.length, text: to}, block: {from, to}}
}

function renameHeading(store: Store, note: Note, index: number, text: string): Renaming {
  const {headings, markdown, anchors} = note.outline
  const range = textRange(note.outline, headings[index]?.block as TokenBlock)
  const end = range.start + headingTitle(markdown.slice(range.start, range.end)).length
  const splice = {start: range.start, end, text}

  const after = (new Planner(store).edit(note, splice).preview().note(note.path) as Note).outline
  if (
    text.includes('\n') ||
    after.headings.length !== headings.length ||
    after.anchors.length !== anchors.length
  ) {
    throw new EditError(`"${text}" cannot be the text of a heading`)
  }
  const slugOf = (heading: {text: string}): string | undefined =>
    headingIds([{depth: 1, text: headingTitle(heading.text)}], {})[0]
  const slug = slugOf(after.headings[index] ?? {text})
  const taken =
    slug === slugOf(headings[index] ?? {text})
      ? undefined
      : headings.find((heading) => slugOf(heading) === slug)
  if (taken)
    throw new EditError(
      `The heading "${text}" is taken in "${note.path}", on line ${taken.block.line}`
    )
  return {path: note.path, splice}
}
