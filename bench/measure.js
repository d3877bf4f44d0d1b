import {spawnSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'

const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1]

/** Run each task in turn, round after round, and give the median of each figure that it returns. */
export async function interleave(tasks, {rounds, warmUp = 0}) {
  const samples = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]))
  for (let round = -warmUp; round < rounds; round++) {
    for (const [name, task] of Object.entries(tasks)) {
      const sample = await task()
      if (round >= 0) samples[name].push(sample)
    }
  }
  const medians = (list) =>
    Object.fromEntries(
      Object.keys(list[0]).map((key) => [key, median(list.map((sample) => sample[key]))])
    )
  return Object.fromEntries(Object.entries(samples).map(([name, list]) => [name, medians(list)]))
}

/** A task that runs in this process. */
export const timed = (work) => async () => {
  const start = performance.now()
  await work()
  return {time: performance.now() - start}
}

export const bin = fileURLToPath(new URL('../packages/cli/bin.js', import.meta.url))

const reportMemory = `data:text/javascript,process.on('exit', () => console.error('\\npeak', process.resourceUsage().maxRSS))`

/** A task that runs a script in a process of its own, with its peak resident memory in MB. */
export const spawned = (args, env) => () => {
  const start = performance.now()
  const {status, stderr} = spawnSync(process.execPath, ['--import', reportMemory, ...args], {
    env: {...process.env, ...env},
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 1e9
  })
  // 1 means findings.
  if (status !== 0 && status !== 1)
    throw new Error(`${args.join(' ')} failed:\n${stderr.slice(-2000)}`)
  return {time: performance.now() - start, memory: Number(/peak (\d+)\s*$/.exec(stderr)[1]) / 1024}
}

export function report(what, value, detail = '') {
  console.log(`${what.padEnd(68)} ${Number(value.toPrecision(3)).toString().padEnd(8)} ${detail}`)
}

/** Print the ratio of two times. */
export function compare(what, ours, theirs) {
  report(
    what,
    ours.time / theirs.time,
    `${ours.time.toFixed(1)} ms over ${theirs.time.toFixed(1)} ms`
  )
}
