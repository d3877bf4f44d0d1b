import {
  extensionOf,
  fileNameOf,
  fold,
  folderOf,
  isNotePath,
  joinPath,
  mediaTag
} from '@blocklink/core/internal'
import {publishedView} from '../../published/view.js'
import type {Store} from '../../store.js'
import {findFile, foldersOf} from '../locate.js'
import {checkInside, clashingFile} from '../new-path.js'
import {EditError} from '../plan.js'
import {movedBy, type Renaming} from './renaming.js'

/** Whether a new name for a file ends in an extension. `Screenshot 10.41` does not. */
function hasExtension(name: string, path: string): boolean {
  if (isNotePath(path)) return isNotePath(name)
  const extension = extensionOf(name)
  if (extension === extensionOf(path) || isNotePath(name)) return true
  return mediaTag(path) ? mediaTag(name) !== undefined : /[a-z]/.test(extension)
}

export function moveFile(store: Store, name: string, wanted: string): Renaming {
  const path = findFile(store, name)
  let spelled = /[/\\]$/.test(wanted) ? wanted + fileNameOf(path) : wanted
  if (extensionOf(path) && !hasExtension(spelled, path))
    spelled += path.slice(-extensionOf(path).length - 1)

  const moveTo = destinationOf(store, {path, name, wanted}, spelled)
  if (isNotePath(moveTo) !== isNotePath(path))
    throw new EditError(`"${path}" is no note, and cannot become one`)
  const taken = clashingFile(store, moveTo, path)
  if (taken) throw new EditError(`The name "${wanted}" is taken by "${taken}"`)
  return {path, moveTo}
}

/**
 * Returns the folder that a name refers to. With a final slash, the name must be a folder. Without one, a file with
 * that name takes precedence.
 */
export function findFolder(store: Store, name: string): string | undefined {
  const hasSlash = /[/\\]$/.test(name)
  const folders = foldersOf(store)
  const folder = [joinPath('', name), store.locate(name)].find((path) => path && folders.has(path))
  if (hasSlash && !folder) throw new EditError(`There is no folder "${name}" with a file in it`)
  return hasSlash || !store.find(name, '') ? folder : undefined
}

export function moveFolder(store: Store, path: string, name: string, wanted: string): Renaming {
  const bare = (text: string): string => text.replace(/(?<=.)[/\\]+$/, '')
  const moveTo = destinationOf(store, {path, name: bare(name), wanted: bare(wanted)}, bare(wanted))
  if (moveTo.startsWith(`${path}/`)) throw new EditError(`"${path}/" cannot move into itself`)
  const isTaken = [...foldersOf(store), ...store.paths()].some(
    (other) => other !== path && fold(other) === fold(moveTo)
  )
  if (isTaken)
    throw new EditError(
      `The name "${wanted}" is taken. To move the folder into another, write ${moveTo}/${fileNameOf(path)}/`
    )

  return {path, moveTo, isFolder: true}
}

/** Throws if a move would publish a file that the settings keep private by its path. */
export function checkStaysPrivate(store: Store, renaming: Renaming): void {
  if (renaming.moveTo === undefined) return
  const view = publishedView(store)
  for (const path of view.paths()) {
    const moved = movedBy(renaming, path)
    const verdict = moved === path ? undefined : view.verdictOn(path)
    if (!verdict || view.verdictOn(path, moved)) continue
    // A settings file that moves with its folder still applies to it.
    if (verdict.file && movedBy(renaming, verdict.file) !== verdict.file) continue
    throw new EditError(
      `"${path}" is private by its path, and would be published as "${moved}" (${verdict.rule}). Add the new path to \`exclude\` first, or run \`blocklink rename --publish\``
    )
  }
}

/**
 * Returns the new path for the file or folder at `path`. `name` is what the user called it, and `spelled` is the new
 * name as typed.
 */
function destinationOf(
  store: Store,
  {path, name, wanted}: Record<'path' | 'name' | 'wanted', string>,
  spelled: string
): string {
  // If neither name has a folder, the file stays in its folder.
  const hasFolder = /[/\\]/.test(name + wanted)
  // If the old name is a shell's path, such as `notes/a.md`, the new name is one too.
  const isShellPath = hasFolder && store.locate(name) === path && joinPath('', name) !== path
  const located =
    isShellPath || /^(?:\/|[a-z]:[/\\])/i.test(spelled) ? store.locate(spelled) : undefined
  const moveTo = checkInside(
    located ?? (isShellPath ? '' : joinPath(hasFolder ? '' : folderOf(path), spelled)),
    wanted
  )
  if (/[[\]\p{Cc}]/u.test(wanted)) throw new EditError(`A link cannot hold the name "${wanted}"`)
  if (moveTo === path) throw new EditError(`"${path}" has that name already`)
  return moveTo
}
