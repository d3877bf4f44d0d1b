// Each engine renders a whole vault, with and without a plugin. Every side has a process of its own,
// since a plugin in the same process slows the bare engine too.
import {execFile, fork, spawnSync} from 'node:child_process'
import {availableParallelism, devNull} from 'node:os'
import {fileURLToPath} from 'node:url'
import {promisify} from 'node:util'
import {root as thisCheckout} from '../scripts/workspace.js'
import {compare, interleave, report} from './measure.js'

const script = fileURLToPath(new URL('side.js', import.meta.url))
const engines = ['remark', 'markdown-it', 'satteri']

/** A label is a side's name. `, again` runs it a second time as a control, and `, other` in another checkout. */
function argumentsOf(label, root, other) {
  const [name, variant] = label.split(', ')
  return [name, root, variant === 'other' ? other : thisCheckout]
}

/** The pairs of labels to compare. A bare engine over itself shows how far a ratio can be trusted. */
function pairsFor(engine, other) {
  const plugin = `${engine}-blocklink`
  return [
    [`${engine}, again`, engine],
    [plugin, engine],
    ...(other ? [[plugin, `${plugin}, other`]] : [])
  ]
}

const labelsOf = (pairs) => [...new Set(pairs.flat())]

/** Instructions to start Node, load a side and render the vault once. */
async function countInstructions(args) {
  const tool = ['--tool=cachegrind', '--cache-sim=no', `--cachegrind-out-file=${devNull}`]
  const flags = ['--predictable', '--predictable-gc-schedule']
  const command = [...tool, process.execPath, ...flags, script, ...args]
  const {stderr} = await promisify(execFile)('valgrind', command)
  return Number(/I\s+refs:\s+([\d,]+)/.exec(stderr)[1].replaceAll(',', ''))
}

export async function benchInstructions(root, peers, other) {
  if (spawnSync('valgrind', ['--version']).status !== 0) {
    console.log('Install valgrind to count instructions')
    return
  }
  const pairs = [
    ...pairsFor('remark', other),
    ...peers.map((name) => [name, 'remark']),
    ...pairsFor('markdown-it', other)
  ]
  // A count does not depend on the machine's load, so all cores can be used.
  const queue = labelsOf(pairs).values()
  const counts = {}
  async function work() {
    for (const label of queue)
      counts[label] = await countInstructions(argumentsOf(label, root, other))
  }
  await Promise.all(Array.from({length: availableParallelism()}, work))

  const billions = (label) => (counts[label] / 1e9).toFixed(2)
  for (const [ours, base] of pairs) {
    const detail = `${billions(ours)} over ${billions(base)} billion`
    report(`instructions: ${ours} over ${base}`, counts[ours] / counts[base], detail)
  }
}

/** Warm times. The processes take turns, so that all meet the same changes in the machine's speed. */
async function timeInTurns(pairs, root, other, rounds) {
  const children = labelsOf(pairs).map((label) => [
    label,
    fork(script, argumentsOf(label, root, other))
  ])
  const taskOf = (label, child) => () =>
    new Promise((resolve, reject) => {
      const fail = () => reject(new Error(`The process for ${label} has ended`))
      child.once('exit', fail).once('message', (sample) => {
        child.off('exit', fail)
        resolve(sample)
      })
      child.send('render', (error) => error && fail())
    })
  try {
    const tasks = Object.fromEntries(
      children.map(([label, child]) => [label, taskOf(label, child)])
    )
    const times = await interleave(tasks, rounds)
    for (const [ours, base] of pairs)
      compare(`warm time: ${ours} over ${base}`, times[ours], times[base])
  } finally {
    for (const [, child] of children) child.kill()
  }
}

export async function benchEngines(root, other) {
  const [remark, markdownIt, satteri] = engines.map((engine) => pairsFor(engine, other))
  const overRemark = ['satteri-blocklink', 'markdown-it', 'satteri'].map((name) => [name, 'remark'])
  await timeInTurns([...remark, ...overRemark], root, other, {warmUp: 3, rounds: 11})
  // The fast engines need more rounds than remark, both to warm up and to give a steady figure.
  const inMemory = ['markdown-it-blocklink in memory', 'markdown-it']
  await timeInTurns([...markdownIt, inMemory, ...satteri], root, other, {warmUp: 15, rounds: 101})
}
