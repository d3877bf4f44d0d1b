// The steps that apply a plan to the disk. Each step can safely be repeated, and can tell from the files whether it is
// done. So a journal does not need to record its progress.

import {createHash} from 'node:crypto'
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {decode, encode} from '@blocklink/note/internal'
import {whenUnlocked} from '../retry.js'
import {isFile, isFolder, statOf} from '../stamp.js'
import {applyHunks, type Hunk, mergeHunks, reversedHunks} from './hunks.js'
import {overwrite} from './in-place.js'

/** Paths start at the vault's root. `before`, `after` and `hash` are hashes of a file's bytes. */
export type Step =
  | {type: 'edit'; path: string; before: string; after: string; hunks: Hunk[]}
  | {type: 'move'; path: string; to: string}
  | {type: 'create'; path: string; text: string}
  | {type: 'remove'; path: string; hash: string}
  | {type: 'mkdir' | 'rmdir'; path: string}

export function hashOf(bytes: Uint8Array | string): string {
  return createHash('sha256').update(bytes).digest('base64url').slice(0, 22)
}

/** Returns the step that undoes another. Removing a file cannot be undone. */
export function reversed(step: Step): Step | undefined {
  const {path} = step
  switch (step.type) {
    case 'edit':
      return {...step, before: step.after, after: step.before, hunks: reversedHunks(step.hunks)}
    case 'move':
      return {...step, path: step.to, to: path}
    case 'create':
      return {type: 'remove', path, hash: hashOf(step.text)}
    case 'remove':
      return undefined
    default:
      return {type: step.type === 'mkdir' ? 'rmdir' : 'mkdir', path}
  }
}

export function isApplied(root: string, step: Step): boolean {
  const file = join(root, step.path)
  switch (step.type) {
    case 'edit':
      return hashAt(file) === step.after
    case 'move':
      return !hasEntry(file) && hasEntry(join(root, step.to))
    case 'create':
      return hashAt(file) === hashOf(step.text)
    case 'mkdir':
      return isFolder(file)
    default:
      return !hasEntry(file)
  }
}

/**
 * Applies a step if its file is as planned, and returns true if the step is done. With `merge`, a file that has been
 * edited since still gets the changes to its unedited lines.
 */
export function applyStep(root: string, step: Step, merge = false): boolean {
  const file = join(root, step.path)
  switch (step.type) {
    case 'edit':
      return isFile(file) && edit(root, step, merge)
    case 'move':
      if (isBlocked(root, step)) return false
      whenUnlocked(() => renameSync(file, join(root, step.to)))
      return true
    case 'create':
      // With a journal of version 1, a killed process may have created the file without writing it.
      if (hasEntry(file) && !(merge && statOf(file)?.size === 0)) return false
      return create(file, step.text)
    case 'remove':
      if (hashAt(file) !== step.hash && !(merge && statOf(file)?.size === 0)) return false
      whenUnlocked(() => rmSync(file))
      return true
    case 'mkdir':
      mkdirSync(file, {recursive: true})
      return true
    case 'rmdir':
      if (readdirSync(file).length === 0) rmdirSync(file)
      return true
  }
}

/** Whether a move lacks its file, or would replace another. */
export function isBlocked(root: string, {path, to}: {path: string; to: string}): boolean {
  const [source, there] = [join(root, path), join(root, to)]
  // Where case is ignored, the new name may be the file itself.
  const isItself =
    path.toLowerCase() === to.toLowerCase() && statOf(there)?.ino === statOf(source)?.ino
  return !hasEntry(source) || hasEntry(there) || (statOf(there) !== undefined && !isItself)
}

/** Returns the temporary path to which a new file is written before it is renamed. */
export function temporaryFor(file: string): string {
  return join(dirname(file), '.blocklink-new.tmp')
}

/** A new file has no attributes to preserve, so it is written under another name and then renamed. */
function create(file: string, text: string): boolean {
  const temporary = temporaryFor(file)
  try {
    writeFileSync(temporary, text, {flush: true})
    // Where letter case is ignored, another spelling of the name counts too.
    if (statOf(file)?.size) return false
    whenUnlocked(() => renameSync(temporary, file))
    return true
  } finally {
    rmSync(temporary, {force: true})
  }
}

function edit(root: string, step: Extract<Step, {type: 'edit'}>, merge: boolean): boolean {
  const before = whenUnlocked(() => readFileSync(join(root, step.path)))
  const decoded = decode(before)
  const isAsPlanned = hashOf(before) === step.before
  const isLossless = (): boolean => before.equals(encode(decoded) ?? new Uint8Array())
  const text = isAsPlanned
    ? applyHunks(decoded.text, step.hunks)
    : merge && isLossless()
      ? mergeHunks(decoded.text, step.hunks)
      : undefined
  if (text === decoded.text) return true
  const after = text === undefined ? undefined : encode({...decoded, text})
  return after !== undefined && overwrite(root, step.path, before, Buffer.from(after))
}

function hashAt(file: string): string | undefined {
  return isFile(file) ? hashOf(readFileSync(file)) : undefined
}

/** Whether a folder has an entry in exactly this letter case, even if that is a broken link. */
function hasEntry(file: string): boolean {
  const name = basename(file).normalize()
  return (
    isFolder(dirname(file)) &&
    readdirSync(dirname(file)).some((entry) => entry.normalize() === name)
  )
}
