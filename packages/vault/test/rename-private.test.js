import {rename} from '@blocklink/vault/edit'
import {openVault} from '@blocklink/vault/node'
import {expect, test} from 'vitest'
import {folderOf} from '../../../test/support/folder.js'

const vault = () =>
  openVault(
    folderOf({
      'blocklink.config.json': JSON.stringify({
        exclude: ['diary.md', 'journal', 'scan.png'],
        include: ['**', '!drafts']
      }),
      '.obsidian/templates.json': '{"folder": "forms"}',
      'diary.md': '# Day',
      'scan.png': '',
      'journal/a.md': '',
      'journal/flagged.md': '---\nprivate: true\n---',
      'drafts/b.md': '',
      'forms/t.md': '',
      'inner/blocklink.config.json': '{"exclude": ["c.md"]}',
      'inner/c.md': ''
    })
  )

test.each([
  ['diary', 'diary-2024', 'exclude has "diary.md"'],
  ['scan.png', 'photo.png', 'exclude has "scan.png"'],
  ['journal/a', '/a', 'exclude has "journal"'],
  ['drafts/b', 'blog/b', 'include does not match it'],
  ['forms/t', '/t', 'it is a template'],
  ['inner/c', 'inner/d', 'exclude has "c.md"']
])('%s is not renamed to %s, unless it is to be published', (from, to, rule) => {
  expect(() => rename(vault(), from, to)).toThrow(`(${rule})`)
  expect(rename(vault(), from, to, {publish: true}).changes).toMatchObject([
    {moveTo: expect.stringContaining(to.replace(/^\//, ''))}
  ])
})

test.each([
  ['diary', 'journal/diary'],
  ['diary#Day', 'diary#Night'],
  ['journal/flagged', '/flagged'],
  ['inner/', 'other/']
])('%s is renamed to %s, since it stays private', (from, to) => {
  expect(rename(vault(), from, to).changes).not.toEqual([])
})
