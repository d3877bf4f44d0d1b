import {spawnSync} from 'node:child_process'
import {readdirSync, readFileSync, statSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'

export const bin = fileURLToPath(new URL('../bin.js', import.meta.url))

/** Run the command in the folder above `root`, where the notes are `notes`. */
export function blocklink(root, ...args) {
  return spawnSync(process.execPath, [bin, ...args], {
    cwd: dirname(root),
    encoding: 'utf8',
    maxBuffer: 1e9
  })
}

/** Every file under a folder, as text by path. */
export function readFolder(folder) {
  const paths = readdirSync(folder, {recursive: true}).filter((path) =>
    statSync(join(folder, path)).isFile()
  )
  return Object.fromEntries(
    paths.sort().map((path) => [path, readFileSync(join(folder, path), 'utf8')])
  )
}
