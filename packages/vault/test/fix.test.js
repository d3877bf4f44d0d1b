import {createVault} from '@blocklink/vault'
import {check, fix} from '@blocklink/vault/edit'
import {expect, test} from 'vitest'
import {edited} from './edited.js'

const codes = (files) => check(createVault({files})).map(({code}) => code)

test('it mends what has one right answer', () => {
  const files = {
    'a.md':
      '%% x %% One ^d\n\nTwo ^D\n\nTwo ^d\n\n| h | i |\n| - | - |\n| [[b#^k3x9q2|one|two]] | x |',
    'b.md':
      '[[#^k3x9q2]] ![[a#^k3x9q2|L]] [[gone#^k3x9q2]] [x](a.md#^k3x9q2) [y][r] [z][r] [[a#^d]]\n\n[r]: a.md#^k3x9q2',
    'sub/c.md': 'Moved ^k3x9q2'
  }
  const after = edited(files, fix)
  expect(after['a.md']).toMatch(
    /^%% x %% One \^d\n\nTwo \^(\w{6})\n\nTwo \^(?!\1)\w{6}\n\n.*\n.*\n\| \[\[c#\^k3x9q2\\\|one\\\|two\]\] \| x \|$/
  )
  expect(after['b.md']).toBe(
    '[[c#^k3x9q2]] ![[c#^k3x9q2|L]] [[c#^k3x9q2]] [x](sub/c.md#^k3x9q2) [y][r] [z][r] [[a#^d]]\n\n[r]: sub/c.md#^k3x9q2'
  )
  expect(codes(after)).toEqual([])
})

test('it leaves what has none, or several', () => {
  const files = {
    'a.md': '[[b#^two]] [[b#^secret]] [[b#^code]] [[gone]] [[b#Head]]',
    'b.md': '',
    'c.md': 'C ^two\n\n```\nx ^code\n```',
    'd.md': '---\ndraft: true\n---\nD ^two\n\nD ^secret'
  }
  expect(fix(createVault({files}))).toEqual({changes: [], fixed: []})
  expect(codes(files)).toHaveLength(5)
})

test.each([
  ...['1', '123456', 'intro', 'method', 'step12', 'fig001', 'thm101', '2024q', 'my-id-1'].map(
    (id) => [id, false]
  ),
  ...['37066d', 'abc123', 'k3x9q2', '6b1f0c2e-aaaa-4bbb-8ccc-0123456789ab'].map((id) => [id, true])
])('a link follows ^%s to another note: %s', (id, follows) => {
  const files = {'a.md': `![[tea#^${id}]]`, 'tea.md': '', 'other.md': `Other ^${id}`}
  expect(edited(files, fix)['a.md']).toBe(`![[${follows ? 'other' : 'tea'}#^${id}]]`)
  expect(check(createVault({files}))[0].suggestion).toContain('"other.md"')
})

test.each([
  '%% Old ^K3x9q2 %%',
  '```\n^k3x9q2\n```',
  '---\nwas: ^k3x9q2\n---',
  'amid ^k3x9q2 a line'
])('it does not while the named note holds the id: %j', (text) => {
  const files = {'a.md': '[[tea#^k3x9q2]]', 'tea.md': text, 'other.md': 'Copy ^k3x9q2'}
  expect(edited(files, fix)).toEqual(files)
})

test('a stale definition follows its wikilink', () => {
  const text = (tea, pot) =>
    `[[tea]] [[Pot|p]] [[cup]] [[gone]] [[secret]] [x][tea]\n\n[tea]: ${tea} "Tea"\n[Pot|p]: ${pot}\n[cup]: b.md\n[gone]: gone.md\n[secret]: s.md\n[other]: no.md`
  const files = {
    'x/a.md': text('old/tea.md', 'pot'),
    'x/b.md': '',
    'y/tea.md': '',
    'pot.md': '',
    'cup.md': '',
    'secret.md': '---\ndraft: true\n---'
  }
  expect(edited(files, fix)['x/a.md']).toBe(text('../y/tea.md', '../pot'))
  expect(
    fix(createVault({files})).fixed.map(({code, line, fix: what}) => [code, line, what])
  ).toEqual([
    ['missing-note', 1, 'the definition now leads to "y/tea.md"'],
    ['stale-definition', 3, 'the definition now leads to "y/tea.md"'],
    ['stale-definition', 4, 'the definition now leads to "pot.md"']
  ])
})

test("a | in a table's header row is reported and mended, with those below it", () => {
  const text = (pipe) =>
    `> Text\n> | [[b${pipe}x]] | c |\n> | - | - |\n> | [[b${pipe}y]] | d |\n\n[[b|z]] | e\n- | - | - | -\n\n[[b|z]]\n---`
  const files = {'a.md': text('|'), 'b.md': ''}
  expect(check(createVault({files})).map(({code, line, column}) => [code, line, column])).toEqual([
    ['unescaped-pipe', 2, 5],
    ['unescaped-pipe', 4, 5]
  ])
  expect(edited(files, fix)['a.md']).toBe(text('\\|'))
})

test('JavaScript in MDX holds no wikilink', () => {
  const note = 'export const grid = [[1]]\n\n{[[1, {a: 2}]]} <Map at={[[3]]} /> [[gone]] {'
  expect(check(createVault({files: {'a.mdx': note}})).map(({message}) => message)).toEqual([
    'There is no note "gone"'
  ])
})
