// Updates the links of a vault so that they keep their targets when a file, folder, heading or id is renamed.
import {fileNameOf, splice} from '@blocklink/core/internal'
import {folderOfIndex, nameKey} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import type {Store} from '../../store.js'
import {bracketedLabels, labelKey, labelRange} from '../labels.js'
import {foldersOf, placeOf, readingWith} from '../locate.js'
import {allMentions, mentionsOf, spotsIn} from '../mentions/index.js'
import type {Mention, Spelling} from '../mentions/mention.js'
import {folderLike, follow, headingLike, nameLike, rebase} from '../mentions/spelling.js'
import {EditError, type Plan, type Spot} from '../plan.js'
import {bodyShift, Planner} from '../planner.js'
import {readingOf} from '../reading.js'
import {movedBy, type Renaming} from './renaming.js'
import {findUnchanged} from './unchanged.js'

/** A vault before and after a rename. */
interface RenameContext {
  renaming: Renaming
  before: Store
  after: Store
  /** The folders of the vault before the rename. */
  folders: Set<string>
}

/** Updating a wikilink in a heading changes that heading, so the links to it may need another round. */
const maxRounds = 8

export function relink(store: Store, renaming: Renaming): Plan & {unchanged: Spot[]} {
  const {path, moveTo, isFolder} = renaming
  const all = allMentions(store)
  const mentions = all.filter((mention) => !isReplaced(store, renaming, mention))
  const folders = foldersOf(store)
  let spellings = new Map<Mention, Spelling>()
  let unlinked: Store | undefined

  for (let round = 0; round < maxRounds; round++) {
    const planner = plannerFor(store, renaming)
    for (const [mention, spelling] of spellings)
      planner.editText(mention.from, mention.respell(spelling))
    relabelDefinitions(store, planner, mentions, spellings)

    const change = {renaming, before: store, after: planner.preview(), folders}
    unlinked ??= change.after
    const next = new Map<Mention, Spelling>()
    for (const mention of mentions) {
      const spelling = spell(change, mention)
      if (!spelling) throw lostLink(change, mention)
      if (!isSame(spelling, mention)) next.set(mention, spelling)
    }
    if (JSON.stringify([...next.values()]) === JSON.stringify([...spellings.values()])) {
      for (const file of new Set([...spellings.keys()].map(({from}) => from)))
        checkStillLinks(unlinked, change.after, movedBy(renaming, file))
      const isStale = (mention: Mention): boolean => !isSame(spell(change, mention), mention)
      return {
        ...planner.plan,
        ...(isFolder && moveTo && {folder: {path, moveTo}}),
        unchanged: findUnchanged(store, renaming, all, isStale)
      }
    }
    spellings = next
  }
  throw new EditError(
    'Headings link to each other in a circle, so their links cannot be kept right'
  )
}

/** Returns a planner that has the rename itself, but no updated links yet. */
function plannerFor(store: Store, renaming: Renaming): Planner {
  const planner = new Planner(store)
  for (const file of store.paths()) {
    if (movedBy(renaming, file) !== file) planner.move(file, movedBy(renaming, file))
  }
  return renaming.splice
    ? planner.edit(store.note(renaming.path) as Note, renaming.splice)
    : planner
}

/** Whether a mention is inside the heading that is renamed, and so is replaced along with its old text. */
function isReplaced(store: Store, {path, splice: own}: Renaming, {from, range}: Mention): boolean {
  if (!own || from !== path) return false
  const shift = bodyShift(store.note(path) as Note)
  return range.end > own.start + shift && range.start < own.end + shift
}

function isSame(spelling: Spelling | undefined, {name, fragment}: Mention): boolean {
  return spelling?.name === name && spelling.fragment === fragment
}

function lostLink({renaming, before}: RenameContext, mention: Mention): EditError {
  const {from, name, range} = mention
  const {line} = spotsIn(from, before.textOf(from)?.text ?? '')(range.start)
  const target = movedBy(renaming, follow(before, mention, name, from)?.path ?? name)
  return new EditError(`The link at ${from}:${line} could no longer lead to "${target}"`)
}

/** A `$` or backtick in a new name can pair with another one nearby, and turn a link into math or code. */
function checkStillLinks(before: Store, after: Store, path: string): void {
  if (mentionsOf(before, path).length !== mentionsOf(after, path).length)
    throw new EditError(`With that name, a link in "${path}" would no longer be read as one`)
}

/** Returns the spelling with which a mention keeps its target after the change, or undefined if there is none. */
function spell(change: RenameContext, mention: Mention): Spelling | undefined {
  const {renaming, before, folders} = change
  const old = follow(before, mention, mention.name, mention.from)
  if (!old) {
    const name = rebase(
      mention,
      (file) => movedBy(renaming, file),
      (path) => folders.has(path)
    )
    return {name, fragment: mention.fragment}
  }
  const name = nameAfter(change, mention, old)
  const fragment = fragmentAfter(change, mention, old.path)
  return name === undefined || (mention.fragment && !fragment) ? undefined : {name, fragment}
}

/** Returns the name by which a mention still resolves to its `old` target, or undefined if there is none. */
export function nameAfter(
  {renaming, after}: Pick<RenameContext, 'renaming' | 'after'>,
  mention: Mention,
  old: NonNullable<ReturnType<typeof follow>>
): string | undefined {
  const [from, target] = [movedBy(renaming, mention.from), movedBy(renaming, old.path)]
  const now = follow(after, mention, mention.name, from)
  const isNamedAs = (path: string): boolean =>
    nameKey(fileNameOf(mention.name.replace(/\/$/, ''))) === nameKey(fileNameOf(path))
  // An alias can stay. An old name cannot, even if the search would still find the note by it.
  const isOldName = fileNameOf(target) !== fileNameOf(old.path) && isNamedAs(old.path)
  if (now?.path === target && (!now.rival || old.rival) && (now.exact || !old.exact) && !isOldName)
    return mention.name

  const folder = folderOfIndex(old.path)
  const byFolder =
    folder && isNamedAs(folder) ? folderLike(after, mention, target, from) : undefined
  return byFolder ?? nameLike(after, mention, target, from)
}

function fragmentAfter(
  {renaming, before, after}: RenameContext,
  mention: Mention,
  path: string
): string | undefined {
  const {fragment} = mention
  const [source, result] = [before.note(path), after.note(movedBy(renaming, path))]
  if (!fragment || !source || !result || source.text === result.text) return fragment
  const reading = readingWith(before, source, fragment)
  const place = placeOf(reading, fragment)
  if (typeof place === 'number')
    return headingLike(
      mention,
      reading,
      reading === source ? result : readingOf(after, result),
      place
    )
  const {block} = renaming
  const isRenamed = block && path === renaming.path && place === block.from
  return isRenamed ? fragment.replace(/\^[^^]*$/, `^${block.to}`) : fragment
}

/** The label of a wikilink's definition is the wikilink's text, so it must change with that text. */
export function relabelDefinitions(
  store: Store,
  planner: Planner,
  mentions: Mention[],
  spellings: Map<Mention, Spelling>
): void {
  const labels = new Map<string, string>()
  for (const [mention, spelling] of spellings) {
    const {from, range, syntax} = mention
    const note = syntax === 'wikilink' ? store.note(from) : undefined
    if (note) {
      const key = labelKey(note, note.text.slice(range.start, range.end))
      labels.set(`${from}\n${key}`, splice(note.text, mention.respell(spelling), range))
    }
  }

  const changed = new Set([...spellings.keys()].map(({from}) => from))
  for (const mention of mentions) {
    const {from, definition, uses} = mention
    const note = definition && uses.length === 0 && changed.has(from) && store.note(from)
    if (!note) continue
    const range = labelRange(note, mention)
    const written = note.text.slice(range.start, range.end)
    const label = labels.get(`${from}\n${labelKey(note, written)}`)
    if (label === undefined) continue
    const key = note.outline.md.utils.normalizeReference(label)
    const taken = note.outline.definitions.get(key)
    if (taken ? taken.line === definition : !bracketedLabels(note.outline).has(key))
      planner.editText(from, [
        {...range, text: written.includes('\\|') ? label : label.replaceAll('\\|', '|')}
      ])
  }
}
