import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect} from 'vitest'
import {bin} from './run.js'

/** Build a folder of notes with the command, under a 1 GB heap. */
export function build(root) {
  const out = join(root, '../site')
  const args = ['--max-old-space-size=1024', bin, 'build', root, '--out', out]
  const {status, stderr} = spawnSync(process.execPath, args, {encoding: 'utf8', maxBuffer: 1e9})
  expect(status, stderr.slice(-2000)).toBe(0)
  return {stderr, out, read: (path) => readFileSync(join(out, path), 'utf8')}
}
