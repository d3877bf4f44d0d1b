import {createVault} from '@blocklink/vault'
import {rename, tags, tagTree} from '@blocklink/vault/edit'
import {expect, test} from 'vitest'
import {edited} from './edited.js'

const renamed = (text, to = '#new') =>
  edited({'a.md': text}, (vault) => rename(vault, '#tag', to))['a.md']

test.each([
  ['#tag #Tag/sub, **#tag** _#tag_ %% #tag %%', '#new #new/sub, **#new** _#new_ %% #new %%'],
  [
    '#tag #tags #tag-x #x/tag a#tag \\#tag `#tag` [[#tag]] [ #tag](#tag)',
    '#new #tags #tag-x #x/tag a#tag \\#tag `#tag` [[#tag]] [ #tag](#tag)'
  ],
  [
    '> - a\n>   #tag/tag\n\n| #tag |\n| - |\n\n```ad-note\n#tag\n```',
    '> - a\n>   #new/tag\n\n| #new |\n| - |\n\n```ad-note\n#new\n```'
  ],
  [
    '---\ntags: [tag, "#tag/a", x/tag, tagged] # tag\ntitle: tag\n---',
    '---\ntags: [new, "#new/a", x/tag, tagged] # tag\ntitle: tag\n---'
  ],
  ['---\ntag:\n  - TAG\n  - a tag\n---', '---\ntag:\n  - new\n  - a tag\n---'],
  ['---\ntags: a tag, tag/b\n---', '---\ntags: a new, new/b\n---'],
  ['+++\ntags = ["tag"]\n+++', '+++\ntags = ["new"]\n+++']
])('%j', (before, after) => {
  expect(renamed(before)).toBe(after)
})

test.each([
  ['#tag', '#a b', 'cannot be a tag'],
  ['#tag', '#12', 'cannot be a tag'],
  ['#other', '#new', 'No note has the tag #tag'],
  ['---\ntags: [tag]\n---', '#null', 'In "a.md", #null would not be read as a tag']
])('%j to %s is refused', (text, to, message) => {
  expect(() => renamed(text, to)).toThrow(message)
})

test('a tag in a query is listed', () => {
  const vault = createVault({
    files: {'a.md': '#tag and tag\n\n```foam-query\nfilter:\n  tag: work\n```\n\n#work'}
  })
  expect(rename(vault, '#work', 'job').unchanged).toEqual([
    {path: 'a.md', line: 5, column: 8, text: 'tag: work'}
  ])
})

test('the tree counts each note once', () => {
  const found = tags(createVault({files: {'a.md': '#x/a #x/b/c #x-y', 'b.md': '#X/a'}}))
  const leaf = (tag, count, ...children) => ({tag, count, children})
  expect(tagTree(found)).toEqual([
    leaf('x', 2, leaf('x/a', 2), leaf('x/b', 1, leaf('x/b/c', 1))),
    leaf('x-y', 1)
  ])
  expect(tagTree(found, 2)).toEqual([leaf('x', 2, leaf('x/a', 2))])
})
