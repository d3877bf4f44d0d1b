import {compareText, extensionOf} from '@blocklink/core/internal'
import {Store} from '../store.js'
import {currentStore, type Vault} from '../vault.js'
import {findFile, readReference} from './locate.js'
import {allMentions, spotsIn} from './mentions/index.js'
import type {Mention} from './mentions/mention.js'
import {follow} from './mentions/spelling.js'
import {EditError, type Plan, type Spot} from './plan.js'
import {Planner} from './planner.js'

export interface DeleteOptions {
  /** Replace the links to the file with their text. Default: `false`. */
  unlink?: boolean | undefined
  /** Delete the file permanently, instead of moving it to the trash. Default: `false`. */
  permanent?: boolean | undefined
}

/** A link to a file that is to be deleted. */
export interface LostLink extends Spot {
  /** True if the plan replaces the link with its text. */
  unlinked: boolean
  /** Another file of the same name, to which the link will lead if it stays. */
  leadsTo?: string
}

/** Plans to move a note or an attachment to the trash: Obsidian's in an Obsidian vault, and otherwise Foam's. */
export function deleteNote(
  vault: Vault,
  name: string,
  {unlink, permanent}: DeleteOptions = {}
): Plan & {path: string; links: LostLink[]} {
  const store = currentStore(vault)
  const reference = readReference(store, name)
  if (reference.fragment)
    throw new EditError(`"${name}" is a part of a note. Only a whole file can be deleted`)
  const path = findFile(store, reference.name)
  const after = without(store, path)
  const planner = new Planner(store)

  const links = allMentions(store)
    .filter((one) => one.from !== path && follow(store, one, one.name, one.from)?.path === path)
    .flatMap((mention) => {
      const splices = unlink ? mention.unlink() : []
      planner.editText(mention.from, splices)
      const leadsTo =
        splices.length > 0 ? undefined : follow(after, mention, mention.name, mention.from)?.path
      return spotsOf(store, mention).map((spot) => ({
        ...spot,
        unlinked: splices.length > 0,
        ...(leadsTo && {leadsTo})
      }))
    })
    .sort((left, right) => compareText(left.path, right.path) || left.line - right.line)

  const end = permanent ? {remove: true as const} : {moveTo: trashFor(store, path)}
  const removal = {path, before: store.textOf(path)?.text, edits: [], ...end}
  return {changes: [...planner.plan.changes, removal], path, links}
}

/**
 * Returns the places of the links that use a mention. Unused definitions and the text that `sync` wrote are not links.
 */
function spotsOf(store: Store, {from, uses, range, definition}: Mention): Spot[] {
  const isSynced = store.note(from)?.syncedLineTest()
  const offsets = uses.length > 0 || definition ? uses : [range.start]
  return offsets
    .map(spotsIn(from, store.textOf(from)?.text ?? ''))
    .filter(({line}) => !isSynced?.(line))
}

function without(store: Store, path: string): Store {
  const after = new Store(store.options, store)
  for (const other of store.paths()) if (other !== path) after.put(other)
  return after
}

/** Returns a file's path in the trash. It keeps its folders, and gets a number if that path is taken. */
function trashFor({source}: Store, path: string): string {
  const wanted = `${source?.settings().obsidian ? '.trash' : '.foam/trash'}/${path}`
  const at = wanted.length - (extensionOf(path) ? extensionOf(path).length + 1 : 0)
  let free = wanted
  for (let count = 1; source?.hidden.exists(free); count++)
    free = `${wanted.slice(0, at)} ${count}${wanted.slice(at)}`
  return free
}
