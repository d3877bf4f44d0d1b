import {join} from 'node:path'
import {expect, test} from 'vitest'
import {folderOf, symlink} from '../../../test/support/folder.js'
import {blocklink} from './in-process.js'

async function warnings(root, ...args) {
  const {status, stderr} = await blocklink(root, ...args, '--root', 'notes', '--dry-run')
  expect(status).toBe(0)
  return stderr.split('\n').filter((line) => /symbolic|UTF-8/.test(line))
}

test.each([
  [
    ['rename', 'a', 'z'],
    ['absolute.md', 'near.md']
  ],
  [
    ['delete', 'a', '--permanent'],
    ['absolute.md', 'near.md']
  ],
  [['rename', 'sub/', 'other/'], ['alias']],
  [
    ['rename', 'sub/', 'x/y/'],
    ['alias', 'sub/out']
  ],
  [['rename', 'c', 'z'], []]
])('%j warns of the symbolic links %j', async (args, expected) => {
  const root = folderOf({'a.md': '', 'c.md': '', 'sub/in/b.md': '', '../far/d.md': ''})
  const links = {
    'near.md': 'a.md',
    'absolute.md': join(root, 'a.md'),
    'broken.md': 'gone.md',
    alias: 'sub/in',
    'sub/beside': 'in',
    'sub/out': '../../far'
  }
  for (const [path, target] of Object.entries(links)) symlink(target, join(root, path))
  expect((await warnings(root, ...args)).sort()).toEqual(
    expected.map((path) => `The symbolic link "${path}" will no longer lead to "${links[path]}"`)
  )
})

test('a rename warns before it writes more than ASCII in an encoding that was guessed', async () => {
  const shiftJis = Buffer.from('\x93\xfa\x96\x7b [[tea]]', 'latin1')
  const root = folderOf({'tea.md': '', 'a.md': shiftJis, 'b.md': '日本 [[tea]]'})
  expect(await warnings(root, 'rename', 'tea', 'pot')).toEqual([])
  expect(await warnings(root, 'rename', 'tea', 'thé')).toEqual([
    expect.stringContaining('"a.md" is not UTF-8, so its new text is written as Windows-1252')
  ])
})
