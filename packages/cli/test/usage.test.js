import {expect, test} from 'vitest'
import {folderOf} from '../../../test/support/folder.js'
import {blocklink} from './in-process.js'

const run = (...args) => blocklink(folderOf({'a.md': 'A', 'b.md': 'B', 'tea.md': 'Tea'}), ...args)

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
