import {fileNameOf, withoutNoteExtension} from '@blocklink/core/internal'
import {folderOfIndex, nameKey} from '@blocklink/linker/internal'
import {Note} from '@blocklink/note/internal'
import {Store} from '../../store.js'
import {allMentions, spotsIn} from '../mentions/index.js'
import type {Mention, Spelling} from '../mentions/mention.js'
import {follow} from '../mentions/spelling.js'
import {EditError, type FileChange} from '../plan.js'
import {Planner} from '../planner.js'
import {nameAfter, relabelDefinitions} from '../rename/relink.js'

type Followed = NonNullable<ReturnType<typeof follow>>

export function creation(path: string, text: string): FileChange {
  return {path, before: undefined, edits: [], create: text}
}

/** Returns the changes that create a note, and that keep existing links on another note with the same name. */
export function noteCreation(store: Store, path: string, text: string): FileChange[] {
  const {aliases} = new Note(path, {data: text}, Infinity)
  const names = [withoutNoteExtension(path), folderOfIndex(path) ?? ''].map(fileNameOf)
  // Most names are new, and then no note needs to be searched for links.
  if (![...names, ...aliases].some((name) => name && store.find(name, path)))
    return [creation(path, text)]

  const after = new Store(store.options, store)
  for (const other of store.paths()) after.put(other)
  after.put(path, {data: text})
  const mentions = allMentions(store)
  const spellings = new Map<Mention, Spelling>()
  const planner = new Planner(store)
  for (const mention of mentions) {
    const {name, from, fragment} = mention
    const [old, now] = [store, after].map((one) => follow(one, mention, name, from))
    if (!old || (now?.path !== path && now?.rival !== path)) continue
    const spelling = {name: longerName(after, mention, old, path), fragment}
    spellings.set(mention, spelling)
    planner.editText(from, mention.respell(spelling))
  }
  relabelDefinitions(store, planner, mentions, spellings)
  return [creation(path, text), ...planner.plan.changes]
}

/**
 * Returns a name that still resolves to the `old` target. Throws for a link by an alias, whose visible text would have
 * to change.
 */
function longerName(after: Store, mention: Mention, old: Followed, path: string): string {
  const target = old.path
  const {name, from, range} = mention
  const isByName = [target, folderOfIndex(target) ?? ''].some(
    (one) => nameKey(fileNameOf(one)) === nameKey(fileNameOf(name))
  )
  const longer = isByName ? nameAfter({renaming: {path}, after}, mention, old) : undefined
  if (longer !== undefined) return longer
  const {line} = spotsIn(from, after.textOf(from)?.text ?? '')(range.start)
  throw new EditError(
    `"${path}" would take over the link to "${target}" at ${from}:${line}. Choose another name, or change that link first`
  )
}
