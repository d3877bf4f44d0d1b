import {createVault} from '@blocklink/vault'
import {anchor} from '@blocklink/vault/edit'
import {expect, test} from 'vitest'
import {edited} from './edited.js'

test.each([
  ['a paragraph', 'One\ntwo  \n\nNext', 1, 'One\ntwo ^x  \n\nNext'],
  ['a heading', '## H ##', 1, '## H ^x ##'],
  ['an underlined heading', 'H\n===', 2, 'H ^x\n==='],
  ['an item with children', '- a\n  - b', 1, '- a ^x\n  - b'],
  ['a quote', '> a\n> b', 1, '> a\n> b ^x'],
  ['a table', '| a |\n| - |\n| b |\n\nNext', 3, '| a |\n| - |\n| b |\n\n^x\n\nNext'],
  ['a table in a quote', '> | a |\n> | - |', 1, '> | a |\n> | - |\n>\n> ^x'],
  ['code, from a blank line in it', '```\n\n```\nNext', 2, '```\n\n```\n\n^x\n\nNext'],
  ['code in a tight list', '- a\n  ```\n  b\n  ```\n- c', 3, '- a\n  ```\n  b\n  ```\n  ^x\n- c'],
  ['math', '$$\na\n$$\n', 2, '$$\na\n$$\n\n^x\n'],
  ['raw HTML', '<div>\na\n</div>', 1, '<div>\na\n</div>\n\n^x'],
  ['a block whose id repeats', 'A ^d\n\nB ^d', 3, 'A ^d\n\nB ^x'],
  ['text before a comment', 'A %%c%%', 1, 'A %%c%% ^x'],
  ['text below a comment', '%%\n```\n%%\n\nA\n\nB', 5, '%%\n```\n%%\n\nA ^x\n\nB'],
  ['text around a comment', 'A %%b\n\nc%% d', 1, 'A %%b\n\nc%% d ^x'],
  ['a block whose id a comment follows', 'A ^k %%c%%', 1, 'A ^k %%c%%'],
  ['a Foam query', '```foam-query\na\n```\n', 2, '```foam-query\na\n```\n\n^x\n'],
  [
    'a block below front matter, with CRLF',
    '---\r\na: b\r\n---\r\n***\r\n',
    4,
    '---\r\na: b\r\n---\r\n***\r\n\r\n^x\r\n'
  ]
])('%s', (_, note, line, expected) => {
  expect(edited({'a.md': note}, (vault) => anchor(vault, 'a', line, {id: 'x'}))['a.md']).toBe(
    expected
  )
})

test('a block that has an id keeps it, and a fresh one is the same each time', () => {
  const vault = createVault({files: {'x/a.md': 'One\ntwo ^Mine\n\nThree', 'y/a.md': ''}})
  expect(anchor(vault, 'x/a', 1)).toEqual({changes: [], id: 'mine', link: '[[x/a#^mine]]'})
  expect(anchor(vault, 'x/a', 4).id).toMatch(/^[a-z\d]{6}$/)
  expect(anchor(vault, 'x/a', 4)).toEqual(anchor(vault, 'x/a.md', 4))
})

test.each([
  [2, 'no block at a.md:2'],
  [5, 'no block at a.md:5'],
  [99, 'no block at a.md:99'],
  [7, 'not closed']
])('line %i cannot have one', (line, cause) => {
  const vault = createVault({files: {'a.md': '---\na: b\n---\nText\n\n```\nopen'}})
  expect(() => anchor(vault, 'a', line)).toThrow(cause)
})

test.each([
  ['a comment', 'a.md', 'A\n\n%%\nhidden\n%%\n\nB', 4],
  ['what sync wrote', 'a.md', '<!-- blocklink:start -->\n\nList\n\n<!-- blocklink:end -->', 3],
  ['an import', 'a.mdx', "import A from './a.js'", 1]
])('%s is no block', (_, path, note, line) => {
  expect(() => anchor(createVault({files: {[path]: note}}), 'a', line)).toThrow('no block')
})

test('no marker is added that would make another name a different block', () => {
  const vault = createVault({files: {'a.md': '- | a |\n  | - |\n\n  Text ^item'}})
  expect(() => anchor(vault, 'a', 1)).toThrow('No marker can name the block')
})

test("a callout's title line names the whole callout", () => {
  const files = edited({'a.md': '> [!tip] Tea\n>\n> Milk'}, (vault) =>
    anchor(vault, 'a', 1, {id: 'x'})
  )
  expect(files['a.md']).toBe('> [!tip] Tea\n>\n> Milk\n\n^x')
})
