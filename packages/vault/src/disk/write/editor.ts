// An editor applies a plan without the command's checks. Helix and Neovim empty a file that they are told to create,
// and Helix overwrites one on a rename. So the checks run before the editor gets the plan.
import {EditError, type FileChange, type Plan} from '../../edit/plan.js'
import type {DiskSource} from '../source.js'
import {isFile} from '../stamp.js'
import {identityOf, stepsOf} from './prepare.js'
import {danglingLinks, hasGuessedEncoding} from './side-effects.js'

/**
 * Checks a plan against the disk, and throws an `EditError` if an editor would do harm by applying it. Returns the plan
 * to send, and the folders that must be created for it.
 */
export function checkForEditor<T extends Plan>(
  source: DiskSource,
  plan: T
): T & {newFolders: string[]} {
  const isOpen = ({path}: FileChange): boolean => source.held.has(path)
  for (const change of plan.changes) {
    const {path, edits, moveTo} = change
    if (moveTo !== undefined && isOpen(change) && !isFile(source.fileOf(path)))
      throw new EditError(`"${path}" is not on disk yet. Save it first`)
    // The editor may guess another encoding, and would then count other columns.
    if (edits.length > 0 && !isOpen(change) && hasGuessedEncoding(source.fileOf(path)))
      throw new EditError(`"${path}" is not UTF-8. Open it first, or use the \`blocklink\` command`)
  }
  const [dangling] = danglingLinks(source, plan)
  if (dangling) throw new EditError(`${dangling}. To go ahead, use the \`blocklink\` command`)

  // The edits to an open note apply to its buffer, whatever is on disk.
  const onDisk = plan.changes.map((change) => (isOpen(change) ? {...change, edits: []} : change))
  const steps = stepsOf(source.root, {changes: onDisk})
  return {
    ...plan,
    changes: withoutTwins(source, plan.changes),
    newFolders: steps.flatMap(({type, path}) => (type === 'mkdir' ? source.fileOf(path) : []))
  }
}

/** Through links, one file may have several paths. An editor that follows those links would apply its edits twice. */
function withoutTwins(source: DiskSource, changes: FileChange[]): FileChange[] {
  const keyOf = ({path}: FileChange): string =>
    isFile(source.fileOf(path)) ? identityOf(source.fileOf(path)) : path
  const edited = new Set(
    changes.filter(({path, edits}) => edits.length > 0 && source.held.has(path)).map(keyOf)
  )
  return changes.map((change) => {
    if (change.edits.length === 0 || source.held.has(change.path)) return change
    const key = keyOf(change)
    if (edited.has(key)) return {...change, edits: []}
    edited.add(key)
    return change
  })
}
