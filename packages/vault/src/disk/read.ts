import {closeSync, constants, fstatSync, openSync, readSync} from 'node:fs'
import {whenUnlocked} from './retry.js'
import {type Stamp, stampOf} from './stamp.js'

/** This many bytes of an oversized note are read, which is enough for its front matter. */
const headSize = 65_536
const shared = Buffer.allocUnsafe(headSize)

/**
 * Reads a note, or the start of one that is too large. The returned bytes are valid until the next call. Unless
 * `follow` is true, it returns undefined for a file that may be a symbolic link.
 */
export function readNote(
  file: string,
  maxSize: number,
  follow: boolean
): {stamp: Stamp; data: Uint8Array; size: number} | undefined {
  const descriptor = open(file, follow)
  if (descriptor === undefined) return undefined
  try {
    const stats = fstatSync(descriptor)
    const stamp = stampOf(stats)
    const {size} = stats
    const wanted = size > maxSize ? Math.min(size, headSize) : size
    const bytes = wanted > headSize ? Buffer.allocUnsafe(wanted) : shared
    let length = 0
    for (let count = -1; count !== 0 && length < wanted; length += count) {
      count = readSync(descriptor, bytes, length, wanted - length, length)
    }
    // Stop at the end of a line, so that no character is cut in two.
    if (size > maxSize) length = bytes.subarray(0, length).lastIndexOf('\n') + 1
    return {stamp, data: bytes.subarray(0, length), size}
  } finally {
    closeSync(descriptor)
  }
}

function open(file: string, follow: boolean): number | undefined {
  // The file may have become a pipe, which would block.
  const flags = constants.O_RDONLY | constants.O_NONBLOCK
  if (follow) return whenUnlocked(() => openSync(file, flags))
  try {
    return constants.O_NOFOLLOW ? openSync(file, flags | constants.O_NOFOLLOW) : undefined
  } catch {
    return undefined
  }
}
