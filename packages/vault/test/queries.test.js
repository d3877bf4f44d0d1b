import {createVault} from '@blocklink/vault'
import {backlinks, blocks, graph, tags} from '@blocklink/vault/edit'
import {expect, test} from 'vitest'

const vault = createVault({
  files: {
    'a.md':
      '---\nalias: Kettle\n---\n# Top\n\nKeep it hot ^keep\n\n## Kinds | all\n\n- Ask ^ask\n\nSee [[#^keep]]. #tea/black',
    'b.md': '%% [[a]] %% First. Read [[a#^KEEP|this]]. [h](a.md#top) [[Gone]] #tea',
    'sub/c.md':
      '---\ndraft: true\ntags: teapot\n---\n![[Kettle]] [[gone.md]] ![[p.png]] [route](about)',
    'lonely.md': '',
    'p.png': ''
  }
})
const places = (reference) =>
  backlinks(vault, reference).map(({from, line, column}) => `${from}:${line}:${column}`)

test('backlinks of a note, a heading, a block and an attachment', () => {
  expect(places('a')).toEqual(['b.md:1:25', 'b.md:1:43', 'sub/c.md:5:1'])
  expect(places('a#Top')).toEqual(['b.md:1:43'])
  expect(places('[[a#^keep]]')).toEqual(['a.md:12:5', 'b.md:1:25'])
  expect(places('p.png')).toEqual(['sub/c.md:5:25'])
  expect(backlinks(vault, 'a')[0].sentence).toBe('Read this.')
  expect(() => backlinks(vault, 'a#^no')).toThrow('"a.md" has no block ^no')
})

test('blocks', () => {
  expect(blocks(vault, 'a')).toEqual([
    {path: 'a.md', id: 'keep', type: 'paragraph', line: 6, text: 'Keep it hot'},
    {path: 'a.md', id: 'ask', type: 'item', line: 10, text: 'Ask'}
  ])
})

test('tags, and those below one', () => {
  expect(tags(vault).map(({tag}) => tag)).toEqual(['tea', 'tea/black', 'teapot'])
  expect(tags(vault, '#Tea').flatMap(({paths}) => paths)).toEqual(['b.md', 'a.md'])
})

test('the graph', () => {
  expect(graph(vault)).toEqual({
    counts: {notes: 4, attachments: 1, blocks: 2, links: 5, embeds: 2},
    hubs: [{path: 'a.md', linkedFrom: 2}],
    orphans: ['lonely.md'],
    missing: [{name: 'Gone', paths: ['b.md', 'sub/c.md']}]
  })
})

test.each([
  ['a#^k', ['a#^keep', 'a#^ask']],
  ['[[a#^', ['a#^keep', 'a#^ask']],
  ['#^ke', ['#^keep']],
  ['a#ki', ['a#Kinds all']],
  ['a#Top#', ['a#Top#Kinds all']],
  ['l', ['lonely', 'Kettle']],
  ['sub/', ['sub/c']],
  ['none#', []]
])('completions for %s', (typed, values) => {
  expect(vault.complete(typed, {from: 'a.md'}).map(({value}) => value)).toEqual(values)
})
