import {blockOfFragment} from '@blocklink/core/internal'
import type {Store} from '../../store.js'
import {currentStore, type Vault} from '../../vault.js'
import {findFile, findNote, readReference} from '../locate.js'
import {EditError, type Plan, type Spot} from '../plan.js'
import {checkStaysPrivate, findFolder, moveFile, moveFolder} from './move.js'
import {renamePlace} from './place.js'
import {relink} from './relink.js'
import type {Renaming} from './renaming.js'
import {renameTag} from './tag.js'

/**
 * Plans to rename a block (`a#^old`, `a#^new`), a heading (`a#Old`, `a#New`), a file (`a`, `sub/b`), a folder (`a/`,
 * `b/`) or a tag (`#a`, `#b`), and to update every link to it. `unchanged` lists the other places that seem to name it.
 * Throws an `EditError` if the new name is taken. Unless `publish` is `true`, it also throws if the move would publish
 * a file that is private by its path.
 */
export function rename(
  vault: Vault,
  from: string,
  to: string,
  {publish}: {publish?: boolean | undefined} = {}
): Plan & {unchanged: Spot[]} {
  const store = currentStore(vault)
  if (/^#(?!\^)/.test(from) && !store.has(from))
    return renameTag(store, from.slice(1), to.replace(/^#/, ''))
  const renaming = renamingOf(store, from, to)
  if (!publish) checkStaysPrivate(store, renaming)
  return relink(store, renaming)
}

function renamingOf(store: Store, from: string, to: string): Renaming {
  const folder = findFolder(store, from)
  const wanted = readReference(store, to)
  const old = folder === undefined ? readReference(store, from) : {name: from}
  if (old.label || wanted.label) throw new EditError('A name cannot hold a |')
  if (to.includes('%%')) throw new EditError('A name cannot hold %%, which starts a comment')
  if (!old.fragment && !wanted.fragment) {
    return folder === undefined
      ? moveFile(store, old.name, wanted.name)
      : moveFolder(store, folder, from, wanted.name)
  }

  const isBlock = (fragment = ''): boolean => blockOfFragment(fragment) !== undefined
  if (!old.fragment || !wanted.fragment || isBlock(old.fragment) !== isBlock(wanted.fragment)) {
    throw new EditError(`"${from}" and "${to}" must both be notes, both headings or both blocks`)
  }
  const note = findNote(store, old.name)
  if (wanted.name && findFile(store, wanted.name) !== note.path) {
    throw new EditError(
      `"${to}" is in another note. Move the text yourself; \`check --fix\` updates the links to a block`
    )
  }
  return renamePlace(store, note, old.fragment, wanted.fragment)
}
