// Turns a plan into steps. Every error that can be foreseen is found here, before any file changes.
import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  readFileSync,
  realpathSync,
  statSync
} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {folderOf} from '@blocklink/core/internal'
import {decode, encode, readContent} from '@blocklink/note/internal'
import {EditError, type FileChange, type Plan, splicesOf} from '../../edit/plan.js'
import {inside, isPathInside} from '../paths.js'
import {applyHunks, hunksOf} from './hunks.js'
import {hashOf, isBlocked, type Step} from './steps.js'

/** Edits come first, since they use the old paths. Steps that cannot be undone come last. */
export function stepsOf(root: string, {changes, folder}: Plan): Step[] {
  const edits = new Map<string, Extract<Step, {type: 'edit'}>>()
  const placings: Step[] = []
  const removals: Step[] = []

  for (const change of changes) {
    const {path, moveTo, create} = change
    withPathInErrors(path, () => {
      if (change.edits.length > 0) {
        const file = fileOf(root, path)
        const identity = identityOf(file)
        const [step, twin] = [editOf(file, change), edits.get(identity)]
        if (twin && twin.after !== step.after)
          throw new EditError(`"${twin.path}" and "${path}" are one file, and need different edits`)
        edits.set(identity, step)
      }
      if (moveTo !== undefined && lstatSync(fileOf(root, path)).isSymbolicLink())
        throw new EditError(`"${path}" is a symbolic link, which a move could break`)
      if (moveTo !== undefined && !(folder && path.startsWith(`${folder.path}/`)))
        placings.push(...moveOf(root, path, moveTo))
      if (create !== undefined) placings.push(...creationOf(root, path, create))
      if (change.remove) removals.push(removalOf(root, change))
    })
  }
  if (folder)
    withPathInErrors(folder.path, () => placings.push(...moveOf(root, folder.path, folder.moveTo)))
  return [...edits.values(), ...placings, ...removals]
}

/** Runs a file operation, and adds the file's path to any error from the system. */
export function withPathInErrors<T>(path: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    if (error instanceof EditError) throw error
    throw new EditError(`Cannot change "${path}": ${(error as Error).message}`, {cause: error})
  }
}

export function fileOf(root: string, path: string): string {
  if (!isPathInside(path)) throw new EditError(`"${path}" is not inside the vault`)
  return join(root, path)
}

/** Returns a value that is equal for all paths which symbolic or hard links give to one file. */
export function identityOf(file: string): string {
  const {dev, ino, nlink} = statSync(file, {bigint: true})
  return nlink > 1 ? `${dev}:${ino}` : realpathSync.native(file)
}

function checkAsPlanned(text: string, {path, before}: FileChange): void {
  if (text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n') !== before)
    throw new EditError(`"${path}" has changed since it was read`)
}

function editOf(file: string, change: FileChange): Extract<Step, {type: 'edit'}> {
  const {path} = change
  accessSync(file, constants.W_OK)
  const before = readFileSync(file)
  const decoded = decode(before)
  const {text} = decoded
  if (text.includes('\0') || !before.equals(encode(decoded) ?? new Uint8Array())) {
    throw new EditError(
      `"${path}" has bytes that are not text, which an edit would lose. Save it as UTF-8`
    )
  }
  checkAsPlanned(text, change)
  const hunks = hunksOf(text, splicesOf(text, change.edits))
  const after = encode({...decoded, text: applyHunks(text, hunks)})
  if (!after)
    throw new EditError(
      `"${path}" is in Windows-1252, which cannot hold the new text. Save it as UTF-8`
    )
  return {type: 'edit', path, before: hashOf(before), after: hashOf(after), hunks}
}

function removalOf(root: string, change: FileChange): Step {
  const {path, before} = change
  const bytes = readFileSync(fileOf(root, path))
  if (before !== undefined) checkAsPlanned(readContent(path, {data: bytes}, Infinity).text, change)
  return {type: 'remove', path, hash: hashOf(bytes)}
}

function moveOf(root: string, path: string, to: string): Step[] {
  if (lstatSync(fileOf(root, path)).isSymbolicLink())
    throw new EditError(`"${path}" is a symbolic link, which a move could break`)
  const folders = foldersFor(root, to, path)
  if (isBlocked(root, {path, to})) throw new EditError(`The name "${to}" is taken`)
  return [...folders, {type: 'move', path, to}]
}

function creationOf(root: string, path: string, text: string): Step[] {
  const folders = foldersFor(root, path)
  if (lstatSync(fileOf(root, path), {throwIfNoEntry: false}))
    throw new EditError(`The name "${path}" is taken`)
  return [...folders, {type: 'create', path, text}]
}

/**
 * Returns the steps that create the folders above a path. No symbolic link may lead the path out of the vault, unless
 * `sibling` is in the same place.
 */
function foldersFor(root: string, path: string, sibling?: string): Step[] {
  const steps: Step[] = []
  fileOf(root, path)
  let folder = folderOf(path)
  for (; !existsSync(join(root, folder)); folder = folderOf(folder))
    steps.unshift({type: 'mkdir', path: folder})
  const real = realpathSync.native(join(root, folder))
  const isBeside =
    sibling !== undefined && real === realpathSync.native(dirname(join(root, sibling)))
  if (!isBeside && inside(realpathSync.native(root), real) === undefined)
    throw new EditError(`"${path}" is not inside the vault: "${basename(folder)}" links out of it`)
  return steps
}
