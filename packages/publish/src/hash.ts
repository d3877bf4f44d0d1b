import {createHash, hash} from 'node:crypto'
import type {Stats} from 'node:fs'

/** Returns a short hash of some content. */
export function hashOf(content: string | Uint8Array): string {
  return hash('sha256', content).slice(0, 32)
}

/** Returns the `hashOf` these pieces joined together. */
export function hashOfAll(pieces: Uint8Array[]): string {
  const hasher = pieces.reduce((sum, piece) => sum.update(piece), createHash('sha256'))
  return hasher.digest('hex').slice(0, 32)
}

/** Returns a value that changes with a file's content, without reading the file. No program can set a `ctime` back. */
export function stampOf(stats: Stats | undefined): string {
  return `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`
}
