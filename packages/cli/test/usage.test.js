import {dirname} from 'node:path'
import {expect, onTestFinished, test, vi} from 'vitest'
import {folderOf} from '../../../test/support/folder.js'
import {main} from '../dist/main.js'

/** Run the command in this process, which spares half a second for each call. */
async function run(...args) {
  const cwd = process.cwd()
  const printed = {stdout: '', stderr: ''}
  const print = (stream, text) => {
    printed[stream] += text
  }
  onTestFinished(() => vi.restoreAllMocks())
  vi.spyOn(process.stdout, 'write').mockImplementation((text) => print('stdout', text))
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => print('stderr', text))
  vi.spyOn(console, 'error').mockImplementation((text) => print('stderr', `${text}\n`))
  process.chdir(dirname(folderOf({'a.md': 'A', 'b.md': 'B', 'tea.md': 'Tea'})))
  const status = await main(args).finally(() => process.chdir(cwd))
  return {status, ...printed}
}

test.each([
  [['check', 'gone'], 'no such folder'],
  [['check', 'notes', '--format', 'xml'], 'github'],
  [['check', 'notes', '--ignore', 'missing'], 'missing-note'],
  [['check', 'notes', '--dry-run'], '--fix'],
  [['rename', 'a'], 'new'],
  [['rename', 'a', 'b', '--root', 'notes'], 'taken'],
  [['anchor', 'a', '--root', 'notes'], 'tea.md:12'],
  [['backlinks', 'teo', '--root', 'notes'], 'Did you mean "tea"']
])('%j is a wrong call, told in one line', async (args, cause) => {
  const {status, stderr} = await run(...args)
  expect(status).toBe(2)
  expect(stderr).toMatch(/^blocklink: .*\n$/)
  expect(stderr).toContain(cause)
})

test.each(['build', 'check', 'rename', 'anchor', 'sync', 'backlinks', 'blocks', 'tags', 'graph'])(
  '%s --help has an example',
  async (name) => {
    expect((await run(name, '--help')).stdout).toContain(`\n  blocklink ${name}`)
  }
)
