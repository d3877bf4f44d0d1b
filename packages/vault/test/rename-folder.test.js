import {join} from 'node:path'
import {createVault} from '@blocklink/vault'
import {rename} from '@blocklink/vault/edit'
import {applyPlan, openVault} from '@blocklink/vault/node'
import {expect, test} from 'vitest'
import {folderOf, readFolder, symlink} from '../../../test/support/folder.js'
import {edited} from './edited.js'

const renamed = (files, from, to) => edited(files, (vault) => rename(vault, from, to))

test('a folder moves with all links, in their manner', () => {
  const files = {
    'a.md':
      '[[bar]] [[bar/b]] [[b]] [[/bar]] [x](bar/#top) [y](bar) [z](./bar/img/) [w](bar/.hidden.pdf) [r](/bar/) [s](other/)',
    'bar/index.md': '# Top\n\n[a](../a.md) [b](b.md) [i](img/) [m](missing.png) [k](../barn/)',
    'bar/b.md': '<img srcset="img/p.png 1x, ../barn/q.png 2x"> <a href="../barn/">q</a>',
    'bar/img/p.png': '',
    'barn/q.png': ''
  }
  expect(renamed(files, 'bar/', 'x/new baz/')).toEqual({
    'a.md':
      '[[new baz]] [[x/new baz/b]] [[b]] [[/x/new baz]] [x](x/new%20baz/#top) [y](x/new%20baz) [z](./x/new%20baz/img/) [w](x/new%20baz/.hidden.pdf) [r](/bar/) [s](other/)',
    'x/new baz/index.md':
      '# Top\n\n[a](../../a.md) [b](b.md) [i](img/) [m](missing.png) [k](../../barn/)',
    'x/new baz/b.md':
      '<img srcset="img/p.png 1x, ../../barn/q.png 2x"> <a href="../../barn/">q</a>',
    'x/new baz/img/p.png': '',
    'barn/q.png': ''
  })
})

test('without a slash it is the index note if there is one, and a link to its folder follows that', () => {
  const files = {'a.md': '[x](bar/) [y](bar/#Old)', 'bar/index.md': '# Old', 'foo/b.md': ''}
  expect(renamed(files, 'bar', 'baz')).toMatchObject({
    'a.md': '[x](bar/baz.md) [y](bar/baz.md#Old)',
    'bar/baz.md': '# Old'
  })
  expect(renamed(files, 'bar#Old', '#New')['a.md']).toBe('[x](bar/) [y](bar/#New)')
  expect(renamed(files, 'a', 'foo/a')['foo/a.md']).toBe('[x](../bar/) [y](../bar/#Old)')
  expect(Object.keys(renamed(files, 'foo', 'baz'))).toContain('baz/b.md')
})

test.each([
  ['gone/', 'x/', 'There is no folder "gone/"'],
  ['bar/', 'bar/sub/', 'cannot move into itself'],
  ['bar/', 'Foo/', 'is taken. To move the folder into another, write Foo/bar/'],
  ['bar/', '../x/', 'not inside the vault'],
  ['bar/', '.x/', 'not inside the vault'],
  ['bar/', 'bar', 'has that name already'],
  ['bar/', 'x#y', 'must both be'],
  [
    'journal/',
    'diary/',
    '"journal/a.md" is private by its path, and would be published as "diary/a.md"'
  ]
])('%s to %s is refused', (from, to, message) => {
  const files = {'bar/a.md': '', 'foo/b.md': '', 'journal/a.md': ''}
  expect(() => rename(createVault({files, exclude: ['journal/**']}), from, to)).toThrow(message)
})

test('on disk its hidden files move too, and a link in it stops the move', () => {
  const root = folderOf({
    'a.md': '[[bar/b]]',
    'bar/b.md': '[a](../a.md)',
    'bar/.keep': 'k',
    'foo/c.md': ''
  })
  symlink('../a.md', join(root, 'foo/link.md'))
  const vault = openVault(root)
  expect(() => applyPlan(vault, rename(vault, 'foo/', 'x/foo/'))).toThrow(
    '"foo/link.md" is a symbolic link'
  )
  applyPlan(vault, rename(vault, 'bar/', 'x/y/'))
  expect(readFolder(root)).toMatchObject({
    'a.md': '[[x/y/b]]',
    'x/y/b.md': '[a](../../a.md)',
    'x/y/.keep': 'k'
  })
  expect(vault.paths()).not.toContain('bar/b.md')
})

test('mentions that are no links are listed', () => {
  const lines = [
    '---',
    'list: [[tea]]',
    'image: drinks/tea.md',
    '---',
    '[[tea]] [x](drinks/tea.md) and tea, steam.md, https://example.com/tea.md `[[other]]`',
    '',
    '<div>[[tea]]</div>',
    '',
    '[site](/drinks/tea/)',
    '```foam-query',
    'filter: {links_to: tea}',
    '```'
  ]
  const root = folderOf({
    'a.md': lines.join('\n'),
    'drinks/tea.md': '',
    'other.md': '',
    'v.base': 'filters: file.name == "tea"',
    '.foam/templates/t.md': 'Up: [[tea]]'
  })
  const listed = (from, to) =>
    rename(openVault(root), from, to).unchanged.map(({path, line}) => `${path}:${line}`)
  expect(listed('tea', 'pot')).toEqual([
    '.foam/templates/t.md:1',
    'a.md:2',
    'a.md:3',
    'a.md:7',
    'a.md:9',
    'a.md:11',
    'v.base:1'
  ])
  expect(listed('drinks/', 'cups/')).toEqual(['a.md:3', 'a.md:9'])
})
