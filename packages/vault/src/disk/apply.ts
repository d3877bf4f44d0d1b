import {
  chmodSync,
  chownSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {joinPath} from '@blocklink/core/internal'
import {decode, encode} from '@blocklink/note/internal'
import {applyEdits, EditError, type FileChange, type Plan} from '../edit/plan.js'
import type {DiskVault} from './open.js'
import {inside} from './paths.js'

/** One file's new bytes. */
interface Rewrite {
  path: string
  /** With links followed, so that a link stays one. */
  file: string
  before: Uint8Array
  after: Uint8Array
}

/**
 * Carry out a plan on disk: all of it, or after an `EditError` none. Only the edited characters
 * change; encoding, byte order mark, line endings and file mode stay.
 */
export function applyPlan(vault: DiskVault, {changes}: Plan): void {
  const undo: Array<[path: string, step: () => void]> = []
  let current = ''
  try {
    const rewrites = new Map<string, Rewrite>()
    for (const change of changes) {
      current = change.path
      if (change.moveTo !== undefined) checkMove(vault.root, change.path, change.moveTo)
      if (change.edits.length === 0) continue
      const rewrite = prepare(vault.root, change)
      const twin = rewrites.get(rewrite.file)
      if (twin && !same(twin.after, rewrite.after)) {
        throw new EditError(
          `"${twin.path}" and "${change.path}" are one file, and need different edits`
        )
      }
      rewrites.set(rewrite.file, rewrite)
    }

    for (const {path, file, before, after} of rewrites.values()) {
      current = path
      replace(path, file, before, after)
      undo.push([path, () => replace(path, file, after, before)])
    }
    for (const {path, moveTo} of changes) {
      current = path
      if (moveTo !== undefined) move(vault.root, path, moveTo, undo)
    }
  } catch (error) {
    const cause =
      error instanceof EditError
        ? error.message
        : `Cannot change "${current}": ${(error as Error).message}`
    const stuck = rollBack(undo)
    if (stuck.length > 0)
      throw new Error(`${cause}. These could not be put back: ${stuck.join(', ')}`, {cause: error})
    throw new EditError(`${cause}. Nothing was changed`, {cause: error})
  } finally {
    vault.refresh()
  }
}

function rollBack(undo: Array<[string, () => void]>): string[] {
  return undo.reverse().flatMap(([path, step]) => {
    try {
      step()
      return []
    } catch {
      return path
    }
  })
}

function fileOf(root: string, path: string): string {
  if (!path || joinPath('', path) !== path) throw new EditError(`"${path}" is not inside the vault`)
  return join(root, path)
}

function same(left: Uint8Array, right: Uint8Array): boolean {
  return Buffer.compare(left, right) === 0
}

function prepare(root: string, {path, before: planned, edits}: FileChange): Rewrite {
  const file = realpathSync(fileOf(root, path))
  const before = readFileSync(file)
  const decoded = decode(before)
  const {text} = decoded
  if (text.includes('\0') || !same(encode(decoded) ?? new Uint8Array(), before)) {
    throw new EditError(
      `"${path}" has bytes that are not text, which an edit would lose. Save it as UTF-8`
    )
  }
  if (text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n') !== planned)
    throw new EditError(`"${path}" has changed since it was read`)
  const after = encode({...decoded, text: applyEdits(text, edits)})
  if (!after)
    throw new EditError(
      `"${path}" is in Windows-1252, which cannot hold the new text. Save it as UTF-8`
    )
  return {path, file, before, after}
}

/** Write beside the file and rename, so that it is whole at every moment. */
function replace(path: string, file: string, expected: Uint8Array, bytes: Uint8Array): void {
  const temporary = join(dirname(file), `.blocklink-${process.pid}.tmp`)
  const {mode, uid, gid} = statSync(file)
  try {
    writeFileSync(temporary, bytes, {mode: 0o600, flag: 'wx', flush: true})
    if (process.getuid?.() === 0) chownSync(temporary, uid, gid)
    chmodSync(temporary, mode)
    if (!same(readFileSync(file), expected))
      throw new EditError(`"${path}" has changed since it was read`)
    renameSync(temporary, file)
  } finally {
    rmSync(temporary, {force: true})
  }
}

function checkMove(root: string, from: string, to: string): void {
  const source = lstatSync(fileOf(root, from))
  if (source.isSymbolicLink())
    throw new EditError(`"${from}" is a symbolic link, which a move could break`)
  const there = lstatSync(fileOf(root, to), {throwIfNoEntry: false})
  // Where case is ignored, the new name may be the file itself.
  const isItself = there?.ino === source.ino && from.toLowerCase() === to.toLowerCase()
  if (there && !isItself) throw new EditError(`The name "${to}" is taken`)

  let folder = dirname(fileOf(root, to))
  while (!existsSync(folder)) folder = dirname(folder)
  const real = realpathSync(folder)
  if (
    real !== realpathSync(dirname(fileOf(root, from))) &&
    inside(realpathSync(root), real) === undefined
  ) {
    throw new EditError(`"${to}" is not inside the vault: "${basename(folder)}" links out of it`)
  }
}

function move(root: string, from: string, to: string, undo: Array<[string, () => void]>): void {
  checkMove(root, from, to)
  const folders = []
  for (let folder = dirname(join(root, to)); !existsSync(folder); folder = dirname(folder))
    folders.unshift(folder)
  for (const folder of folders) {
    mkdirSync(folder)
    undo.push([folder, () => rmdirSync(folder)])
  }
  renameSync(join(root, from), join(root, to))
  undo.push([from, () => renameSync(join(root, to), join(root, from))])
}
