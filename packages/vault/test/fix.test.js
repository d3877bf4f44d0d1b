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

test('JavaScript in MDX holds no wikilink', () => {
  const note = 'export const grid = [[1]]\n\n{[[1, {a: 2}]]} <Map at={[[3]]} /> [[gone]] {'
  expect(check(createVault({files: {'a.mdx': note}})).map(({message}) => message)).toEqual([
    'There is no note "gone"'
  ])
})
