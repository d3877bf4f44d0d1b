import {createVault} from '@blocklink/vault'
import {deleteNote} from '@blocklink/vault/edit'
import {applyPlan, openVault} from '@blocklink/vault/node'
import {expect, test} from 'vitest'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'
import {edited} from './edited.js'

test.each([
  [
    '[[tea]] [[tea|a *b*]] card![[tea#Brew]] [[tea#^x]] [[pot]]',
    'tea a \\*b\\* tea > Brew tea [[pot]]'
  ],
  ['[a *b*](tea.md "T") [![i](p.png)](<tea.md>) ![alt](tea.md)', 'a *b* ![i](p.png) alt'],
  ['[a][r] [r] [[tea]]\n\n[r]: tea.md\n[tea]: tea.md "Tea"\n[k]: pot.md', 'a r tea\n\n[k]: pot.md'],
  ['[[tea|1. First]]\n[[tea|#tag ^id]]', '1\\. First\n\\#tag \\^id'],
  ['| [[tea\\|a\\|b]] |\n| - |', '| a\\|b |\n| - |'],
  ['---\nup: "[[tea|a_ \\"b\\"]]"\n---\n`[[tea]]`', '---\nup: "a_ \\"b\\""\n---\n`[[tea]]`']
])('unlink turns %j into its text', (before, after) => {
  const files = {'a.md': before, 'tea.md': '[[tea]]', 'pot.md': ''}
  expect(
    edited(files, (vault) => deleteNote(vault, 'tea', {unlink: true, permanent: true}))
  ).toEqual({'a.md': after, 'pot.md': ''})
})

test('it lists the links, and says which will lead elsewhere', () => {
  const files = {
    'a.md': '[[tea]]\n\n<a href="/tea.md">x</a>',
    'b.canvas': '{"nodes": [{"file": "tea.md"}]}',
    'tea.md': '',
    'sub/tea.md': ''
  }
  const links = (options) =>
    deleteNote(createVault({files}), 'tea', options).links.map(
      ({path, line, unlinked, leadsTo}) => [path, line, unlinked, leadsTo]
    )
  expect(links()).toEqual([
    ['a.md', 1, false, 'sub/tea.md'],
    ['a.md', 3, false, undefined],
    ['b.canvas', 1, false, undefined]
  ])
  expect(links({unlink: true}).map(([, , unlinked]) => unlinked)).toEqual([true, false, false])
})

test.each([
  [{}, '.foam/trash'],
  [{'.obsidian/app.json': '{}'}, '.trash']
])('the trash keeps each version: %j', (files, trash) => {
  const vault = openVault(folderOf(files))
  for (const text of ['One', 'Two']) {
    writeFiles(vault.root, {'x/tea.md': text})
    applyPlan(vault, deleteNote(vault, 'tea'))
  }
  expect(readFolder(vault.root)).toEqual({
    ...files,
    [`${trash}/x/tea.md`]: 'One',
    [`${trash}/x/tea 1.md`]: 'Two'
  })
})

test('a note that has changed since the plan is not deleted for good', () => {
  const vault = openVault(folderOf({'a.md': '[[tea]]', 'tea.md': ''}))
  const plan = deleteNote(vault, 'tea', {permanent: true, unlink: true})
  writeFiles(vault.root, {'tea.md': 'Typed'})
  expect(() => applyPlan(vault, plan)).toThrow('"tea.md" has changed since it was read')
  expect(readFolder(vault.root)).toEqual({'a.md': '[[tea]]', 'tea.md': 'Typed'})
})
