import {spawnSync} from 'node:child_process'
import {dirname} from 'node:path'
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
