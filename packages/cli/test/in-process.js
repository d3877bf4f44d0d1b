import {dirname} from 'node:path'
import {format} from 'node:util'
import {vi} from 'vitest'
import {main} from '../dist/main.js'

/** As `blocklink` in `run.js`, but in this process, which spares half a second for each call. */
export async function blocklink(root, ...args) {
  const cwd = process.cwd()
  const printed = {stdout: '', stderr: ''}
  for (const [stream, method] of [
    ['stdout', 'log'],
    ['stderr', 'error']
  ]) {
    const print = (text) => {
      printed[stream] += text
    }
    vi.spyOn(process[stream], 'write').mockImplementation(print)
    vi.spyOn(console, method).mockImplementation((...values) => print(`${format(...values)}\n`))
  }
  process.chdir(dirname(root))
  try {
    return {status: await main(args), ...printed}
  } finally {
    process.chdir(cwd)
    vi.restoreAllMocks()
  }
}
