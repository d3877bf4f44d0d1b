import {createHash, hash} from 'node:crypto'
import type {Stats} from 'node:fs'

/** A short text that stands for some content, to tell later whether that has changed. */
export function hashOf(content: string | Uint8Array): string {
  return hash('sha256', content).slice(0, 32)
}

/** What `hashOf` gives for these pieces when they are joined. */
export function hashOfAll(pieces: Uint8Array[]): string {
  const hasher = pieces.reduce((sum, piece) => sum.update(piece), createHash('sha256'))
  return hasher.digest('hex').slice(0, 32)
}

/** Stands for a file's content without reading it. No program can set a file's `ctime` back. */
export function stampOf(stats: Stats | undefined): string {
  return `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`
}
