import {readdirSync, rmSync, statSync} from 'node:fs'
import {homedir} from 'node:os'
import {isAbsolute, join} from 'node:path'

const maxCaches = 20
const maxAge = 30 * 24 * 3_600_000

/** Returns Blocklink's folder inside the user's cache folder. */
export function cacheFolder(): string {
  const {XDG_CACHE_HOME: chosen = '', LOCALAPPDATA: windows} = process.env
  const usual =
    (process.platform === 'win32' && windows) ||
    join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache')
  return join(isAbsolute(chosen) ? chosen : usual, 'blocklink')
}

/** Deletes the caches that have not been written for a long time, and all except the latest few. */
export function prune(folder: string): void {
  const caches = readdirSync(folder)
    .filter((name) => /^[\da-f]{32}$/.test(name))
    .map((name) => join(folder, name))
    .map((cache) => ({cache, time: statSync(cache, {throwIfNoEntry: false})?.mtimeMs ?? 0}))
    .sort((left, right) => right.time - left.time)
  for (const [index, {cache, time}] of caches.entries()) {
    if (index >= maxCaches || Date.now() - time > maxAge)
      rmSync(cache, {recursive: true, force: true})
  }
}
