// A note is written in place, so it keeps its creation time, owner, extended attributes and hard
// links. That is not atomic, so its old and new bytes are saved beside the journal until it is done.

import {
  closeSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  writeFileSync,
  writeSync
} from 'node:fs'
import {join} from 'node:path'
import {isPathInside} from '../paths.js'
import {whenUnlocked} from '../retry.js'
import {isFile} from '../stamp.js'

const pendingName = '.blocklink-write.json'

/** The write that is in progress. `before` and `after` are the file's bytes, in base64. */
interface PendingWrite {
  version: 1
  path: string
  before: string
  after: string
}

/**
 * Replaces a file's bytes if they equal `before`, and returns true if it did. If it throws, either the file is
 * unchanged or `hasPendingWrite` is true.
 */
export function overwrite(root: string, path: string, before: Buffer, after: Buffer): boolean {
  const pending: PendingWrite = {
    version: 1,
    path,
    before: before.toString('base64'),
    after: after.toString('base64')
  }
  let isWhole = true
  try {
    // This file contains the text of a note, which may be private.
    writeFileSync(join(root, pendingName), JSON.stringify(pending), {mode: 0o600, flush: true})
    return withFile(join(root, path), (descriptor) => {
      if (!readBytes(descriptor).equals(before)) return false
      try {
        writeBytes(descriptor, after)
      } catch (error) {
        isWhole = false
        writeBytes(descriptor, before)
        isWhole = true
        throw error
      }
      return true
    })
  } finally {
    if (isWhole) rmSync(join(root, pendingName), {force: true})
  }
}

/** Whether a file may be half written. No other may be written until `repairPendingWrite` has run. */
export function hasPendingWrite(root: string): boolean {
  return isFile(join(root, pendingName))
}

/** Restores the old bytes of a half-written file, unless it has been edited since. */
export function repairPendingWrite(root: string): void {
  const pending = readPending(root)
  if (pending && isFile(join(root, pending.path))) {
    const before = Buffer.from(pending.before, 'base64')
    const after = Buffer.from(pending.after, 'base64')
    withFile(join(root, pending.path), (descriptor) => {
      if (isHalfWritten(readBytes(descriptor), before, after)) writeBytes(descriptor, before)
    })
  }
  rmSync(join(root, pendingName), {force: true})
}

function readPending(root: string): PendingWrite | undefined {
  if (!hasPendingWrite(root)) return undefined
  const text = readFileSync(join(root, pendingName), 'utf8')
  try {
    const pending: PendingWrite = JSON.parse(text)
    return isPathInside(pending.path) ? pending : undefined
  } catch {
    // The process died while it wrote this file, which is before it touched the note.
    return undefined
  }
}

/** Whether some bytes are a mix of two versions. After a power cut, a block that was never written is zeros. */
function isHalfWritten(bytes: Buffer, before: Buffer, after: Buffer): boolean {
  const {length} = bytes
  return (
    !bytes.equals(before) &&
    !bytes.equals(after) &&
    length >= Math.min(before.length, after.length) &&
    length <= Math.max(before.length, after.length) &&
    bytes.every((byte, at) => byte === before[at] || byte === after[at] || byte === 0)
  )
}

function readBytes(descriptor: number): Buffer {
  const bytes = Buffer.alloc(fstatSync(descriptor).size)
  return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, 0))
}

/**
 * Writes the part beyond the file's end first, and skips the bytes that are already right. So a full disk stops the
 * write before any old byte changes, and undoing it needs no space.
 */
function writeBytes(descriptor: number, bytes: Buffer): void {
  const old = readBytes(descriptor).subarray(0, bytes.length)
  const writeRange = (start: number, end: number): void => {
    for (let at = start; at < end; ) at += writeSync(descriptor, bytes, at, end - at, at)
  }
  writeRange(old.length, bytes.length)
  const first = old.findIndex((byte, at) => byte !== bytes[at])
  if (first >= 0) writeRange(first, old.length)
  ftruncateSync(descriptor, bytes.length)
  fsyncSync(descriptor)
}

function withFile<T>(file: string, work: (descriptor: number) => T): T {
  const descriptor = whenUnlocked(() => openSync(file, 'r+'))
  try {
    return work(descriptor)
  } finally {
    closeSync(descriptor)
  }
}
