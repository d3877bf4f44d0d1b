// Links in front matter.
import {createVault} from '@blocklink/vault'
import {backlinks, blocks, check, fix, graph, rename} from '@blocklink/vault/edit'
import {expect, test} from 'vitest'
import {edited} from './edited.js'

const head = (yaml, body = '') => `---\n${yaml}\n---\n${body}`
const renamed = (files, from, to) => edited(files, (vault) => rename(vault, from, to))

test('a value that is wholly a link is one, at any depth', () => {
  const yaml = [
    'up: "[[tea#^hot|Tea]]"',
    'more:',
    "  - '[x](tea.md)'",
    '  - {deep: ["![[c.png]]"]}',
    'text: "See [[tea]]"',
    'list: [[tea]]',
    'far: "[x](https://example.com)"',
    '"[[tea]]": key'
  ]
  const vault = createVault({
    files: {'a.md': head(yaml.join('\n')), 'tea.md': 'Hot ^hot', 'c.png': ''}
  })
  expect(
    vault
      .links('a.md')
      .map(({property, target, line, column, embed}) => [property, target, line, column, embed])
  ).toEqual([
    ['up', 'tea.md', 2, 6, false],
    ['more', 'tea.md', 4, 6, false],
    ['more.deep', 'c.png', 5, 14, false]
  ])
  expect(vault.backlinks('tea.md')).toHaveLength(2)
  expect(backlinks(vault, 'tea#^hot')).toMatchObject([{from: 'a.md', sentence: 'up: Tea'}])
  expect(graph(vault)).toMatchObject({hubs: [{path: 'tea.md', linkedFrom: 1}], orphans: []})
  expect(blocks(vault, '/', {unused: true})).toEqual([])
})

test('check reports them at their place, in a note with comments too, and a fix mends them', () => {
  const files = {
    'a.md': head(
      'a: "[[gone]]"\nb: ["[[#^own]]", "[[#Own]]", "[[b#No]]"]\nc: "[[b#^k3x9q2]]"',
      '%%\nx\n%%\n# Own ^own'
    ),
    'b.md': '',
    'c.md': 'Moved ^k3x9q2'
  }
  expect(check(createVault({files})).map(({code, line, column}) => [code, line, column])).toEqual([
    ['missing-note', 2, 5],
    ['missing-heading', 3, 31],
    ['missing-block', 4, 5]
  ])
  expect(edited(files, fix)['a.md']).toContain('c: "[[c#^k3x9q2]]"')
})

test.each([
  ['up:   "[[tea]]"   # why', 'up:   "[[Bob\'s \\"T\\"]]"   # why'],
  ["up: '[[tea#^a|It''s]]'", "up: '[[Bob''s \"T\"#^a|It''s]]'"],
  [
    'up: "[\\u00e9 \\U0001F375](t\\x65a.md#^a)"',
    'up: "[\\u00e9 \\U0001F375](Bob%27s%20%22T%22.md#^a)"'
  ],
  ['up: "[[tea|a\n  b]]"\nx: &x 1', 'up: "[[Bob\'s \\"T\\"|a\n  b]]"\nx: &x 1'],
  ['up: >-\n  [[tea]]\nx: 1', 'up: >-\n  [[Bob\'s "T"]]\nx: 1'],
  ['up:\n\t- "[[tea]]"', 'up:\n\t- "[[Bob\'s \\"T\\"]]"'],
  ['{"up": ["[[tea]]"]}', '{"up": ["[[Bob\'s \\"T\\"]]"]}']
])('rename keeps every other byte of %j', (before, after) => {
  expect(renamed({'a.md': head(before), 'tea.md': 'A ^a'}, 'tea', 'Bob\'s "T"')['a.md']).toBe(
    head(after)
  )
})

test('a name that is folded over two lines', () => {
  const files = {'a.md': head('up: "[[green\n  tea#Old]]"'), 'green tea.md': '# Old'}
  expect(renamed(files, 'green tea', 'b')['a.md']).toBe(head('up: "[[b#Old]]"'))
  expect(renamed(files, 'green tea#Old', '#New')['a.md']).toBe(head('up: "[[green\n  tea#New]]"'))
})

test('TOML, which refuses a name that its quotes cannot hold', () => {
  const files = {'a.md': '+++\nup = "[[tea]]"\n[t]\nb = [\'[[tea]]\']\n+++\n', 'tea.md': ''}
  expect(renamed(files, 'tea', 'b')['a.md']).toBe(files['a.md'].replaceAll('tea', 'b'))
  expect(() => renamed(files, 'tea', "Bob's")).toThrow('a link in "a.md" would no longer be read')
})

test("a moved note's own are rebased", () => {
  const files = {'a.md': head('cover: "[c](img/c.png)"'), 'img/c.png': ''}
  expect(renamed(files, 'a', 'sub/a')['sub/a.md']).toBe(head('cover: "[c](../img/c.png)"'))
})
