// The command and the vault on thousands of generated notes.
import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {createVault} from '@blocklink/vault'
import {noteOf, pathOf, writeVault} from './generate.js'
import {against, interleave, report, spawned, timed} from './measure.js'

const bin = fileURLToPath(new URL('../packages/cli/bin.js', import.meta.url))

export async function benchCheck(folder, foam) {
  const root = writeVault(join(folder, '6000'), 6000)
  const {ours, theirs} = await interleave(
    {
      ours: spawned([bin, 'check', root]),
      theirs: spawned([foam, 'list', 'placeholders'], {FOAM_WORKSPACE: root, FOAM_TELEMETRY: '0'})
    },
    {rounds: 3}
  )
  report(
    'check over foam, 6,000 notes: time',
    ours.time / theirs.time,
    against(ours, theirs),
    1 / 6,
    1 / 15
  )
  report(
    'check over foam, 6,000 notes: memory',
    ours.memory / theirs.memory,
    `${ours.memory.toFixed()} MB over ${theirs.memory.toFixed()} MB`,
    0.5,
    0.5
  )
}

export async function benchScale(folder) {
  const roots = {
    small: writeVault(join(folder, '5000'), 5000),
    large: writeVault(join(folder, '50000'), 50_000)
  }
  const out = join(folder, 'site')
  for (const [command, ...flags] of [['check'], ['build', '--out', out]]) {
    const task = (root) => () => {
      rmSync(out, {recursive: true, force: true})
      return spawned([bin, command, root, ...flags])()
    }
    const {small, large} = await interleave(
      {small: task(roots.small), large: task(roots.large)},
      {rounds: 1}
    )
    report(
      `${command}, 50,000 notes over 5,000: time`,
      large.time / small.time,
      against(large, small),
      12,
      10
    )
    report(`${command}, 50,000 notes: peak MB`, large.memory, '', 2048, 1024)
  }
}

/** An edit, until a listener has heard which pages it affects. */
export async function benchUpdate() {
  const edits = 200
  function task(count) {
    const vault = createVault()
    for (let index = 0; index < count; index++) vault.set(pathOf(index), noteOf(index, count))
    vault.subscribe(() => {})
    let edition = 0
    return () => {
      edition++
      const changes = Array.from(
        {length: edits},
        (_, step) => (edition * 997 + step * 23) % count
      ).map((index) => [pathOf(index), noteOf(index, count, edition)])
      return timed(() => {
        for (const [path, text] of changes) vault.set(path, text)
      })()
    }
  }
  const {small, large} = await interleave(
    {small: task(5000), large: task(50_000)},
    {warmUp: 2, rounds: 9}
  )
  report(
    'an edit, 50,000 notes over 5,000',
    large.time / small.time,
    `${against(large, small)} for ${edits} edits`,
    2,
    1
  )
}
