import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {openVault} from '@blocklink/vault/node'
import {expect, test} from 'vitest'
import {folderOf, symlink, writeFiles} from '../../../test/support/folder.js'

test('symbolic links stay inside the root unless asked, and loops end', () => {
  const root = folderOf({'z/a.md': 'A', '.private/p.md': 'P', '../out/b.md': 'B'})
  symlink('../out', join(root, 'folder'))
  symlink('../out/b.md', join(root, 'file.md'))
  symlink('.private/p.md', join(root, 'dot.md'))
  symlink('z/a.md', join(root, 'inner.md'))
  symlink('z', join(root, 'again'))
  symlink('..', join(root, 'z/loop'))
  symlink('self', join(root, 'self'))
  expect(openVault(root).paths()).toEqual(['inner.md', 'z/a.md'])
  expect(openVault(root, {followSymlinks: true}).paths()).toEqual([
    'dot.md',
    'file.md',
    'folder/b.md',
    'inner.md',
    'z/a.md'
  ])
})

test('a note that becomes a link to the outside is not read', () => {
  const root = folderOf({'a.md': 'A', '../secret.md': 'CANARY'})
  const vault = openVault(root)
  expect(vault.read({path: 'a.md'})).toBe('A')
  rmSync(join(root, 'a.md'))
  symlink('../secret.md', join(root, 'a.md'))
  expect(vault.read({path: 'a.md'})).toBeUndefined()
  expect(vault.read({path: '../secret.md'})).toBeUndefined()
})

test('encodings and line endings read alike', () => {
  const text = 'Café “x” €\n^b'
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le')
  const root = folderOf({
    'bom.md': `\uFEFF${text.replace('\n', '\r\n')}`,
    'cr.md': text.replace('\n', '\r'),
    'le.md': utf16,
    'be.md': Buffer.from(utf16).swap16(),
    'legacy.md': Buffer.from('Caf\xE9 \x93x\x94 \x80\n^b', 'latin1')
  })
  const vault = openVault(root)
  expect(vault.paths().map((path) => vault.read({path}))).toEqual(Array(5).fill(text))
})

test('an oversized note is not read, but its front matter counts', () => {
  const root = folderOf({
    'a.md': `---\ndraft: true\n---\n${'x'.repeat(100)}`,
    'b.md': 'x'.repeat(100)
  })
  const vault = openVault(root, {limits: {noteSize: 50}})
  expect(vault.resolve('a').private).toBe(true)
  expect(vault.read(vault.resolve('b'))).toBeUndefined()
})

test('without `live` it changes on `refresh`, and tells listeners', () => {
  const root = folderOf({'a.md': '![[b]]', 'c.md': 'C'})
  const vault = openVault(root, {live: false})
  const changes = []
  vault.subscribe((change) => changes.push(change))
  writeFiles(root, {'new/b.md': 'B'})
  expect(vault.resolve('b')).toBeUndefined()
  vault.refresh()
  expect(changes).toEqual([{paths: ['new/b.md'], affected: ['a.md', 'new/b.md']}])
  expect(vault.resolve('./b', {from: join(root, 'new/x.md')}).path).toBe('new/b.md')
})
