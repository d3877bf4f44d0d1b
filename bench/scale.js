// The command and the vault on thousands of generated notes.
import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {createVault} from '@blocklink/vault'
import {noteOf, pathOf} from './generate.js'
import {bin, compare, interleave, report, spawned, timed} from './measure.js'

export async function benchCheck(root, foam, other) {
  const ours = spawned([bin, 'check', root])
  if (other) {
    const theirs = spawned([join(other, 'packages/cli/bin.js'), 'check', root])
    const times = await interleave({ours, theirs}, {rounds: 9})
    compare("check over the other checkout's", times.ours, times.theirs)
  }
  const times = await interleave(
    {
      ours,
      theirs: spawned([foam, 'list', 'placeholders'], {FOAM_WORKSPACE: root, FOAM_TELEMETRY: '0'})
    },
    {rounds: 3}
  )
  const [mine, foams] = [times.ours.memory, times.theirs.memory]
  compare('check over foam: time', times.ours, times.theirs)
  report('check over foam: memory', mine / foams, `${mine.toFixed()} MB over ${foams.toFixed()} MB`)
}

export async function benchScale({folder, generated}) {
  const out = join(folder, 'site')
  for (const [command, ...flags] of [['check'], ['build', '--out', out]]) {
    const task = (root) => () => {
      for (const old of [out, process.env.XDG_CACHE_HOME])
        rmSync(old, {recursive: true, force: true})
      return spawned([bin, command, root, ...flags])()
    }
    const {small, large} = await interleave(
      {small: task(generated(5000)), large: task(generated(50_000))},
      {rounds: 1}
    )
    compare(`${command}, 50,000 notes over 5,000: time`, large, small)
    report(`${command}, 50,000 notes: peak MB`, large.memory)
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
  compare(`${edits} edits of a vault, 50,000 notes over 5,000`, large, small)
}
