import {type Stats, statSync} from 'node:fs'

/** The metadata of a file or folder, from which a later check can tell whether it has changed. */
export type Stamp = Pick<Stats, 'ino' | 'size' | 'mtimeMs' | 'ctimeMs'> | 'absent' | undefined

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, {throwIfNoEntry: false})
  } catch {
    return undefined
  }
}

export function isFile(file: string): boolean {
  return statOf(file)?.isFile() === true
}

export function isFolder(file: string): boolean {
  return statOf(file)?.isDirectory() === true
}

/**
 * Returns the stamp of a file that is about to be read. A file that has just changed gets none, and so always counts as
 * changed. A second write within the same tick of the file system's clock would leave the same times.
 */
export function stampOf(stats: Stats | undefined): Stamp {
  if (!stats) return 'absent'
  const tick = stats.ctimeMs % 1000 === 0 ? 2000 : 25
  if (Math.abs(Date.now() - stats.ctimeMs) < tick) return undefined
  return {ino: stats.ino, size: stats.size, mtimeMs: stats.mtimeMs, ctimeMs: stats.ctimeMs}
}

export function hasChanged(file: string, stamp: Stamp): boolean {
  if (stamp === undefined) return true
  const stats = statOf(file)
  if (stamp === 'absent' || !stats) return stamp !== 'absent' || stats !== undefined
  return (
    stamp.ino !== stats.ino ||
    stamp.size !== stats.size ||
    stamp.mtimeMs !== stats.mtimeMs ||
    stamp.ctimeMs !== stats.ctimeMs
  )
}
