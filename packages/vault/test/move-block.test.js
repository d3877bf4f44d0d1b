import {createVault} from '@blocklink/vault'
import {applyEdits} from '@blocklink/vault/edit'
import {storeOf} from '@blocklink/vault/internal'
import {moveBlock} from '@blocklink/vault/internal/editor'
import {expect, test} from 'vitest'

/** Move the block on a line of `a.md` to `sub/b.md`, and give the files that change. */
function move(a, line, b = 'B\n', others = {}) {
  const store = storeOf(createVault({files: {'a.md': a, 'sub/b.md': b, 'p.png': '', ...others}}))
  const {changes} = moveBlock(store, store.note('a.md'), line, store.note('sub/b.md'))
  return changes.map(({before, edits}) => applyEdits(before, edits))
}

test.each([
  ['a paragraph', 'A\n\nM %%why%% ^m\n\nZ\n', 3, 'A\n\nZ\n', 'M %%why%% ^m'],
  ['the first block', '---\na: b\n---\nM\n\nZ', 4, '---\na: b\n---\nZ', 'M'],
  ['the last block', 'A\n\nM\n', 3, 'A\n', 'M'],
  ['an item', '1. A\n   - M ^m\n     - N ^n\n   - Z\n', 2, '1. A\n   - Z\n', '- M ^m\n  - N ^n'],
  ['a table', '| a |\n| - |\n| m |\n^m\n\nZ\n', 3, 'Z\n', '| a |\n| - |\n| m |\n^m'],
  ['a list, by its marker', 'A\n\n- M\n- N\n\n^m\n', 6, 'A\n', '- M\n- N\n\n^m'],
  ['a paragraph of a quote', '> M\n> m\n>\n> Z\n', 1, '> Z\n', 'M\nm'],
  ['code between two texts', 'A\n```\nm\n```\nZ\n', 3, 'A\n\nZ\n', '```\nm\n```'],
  [
    'links',
    '# H\n\n![](p.png) [[#H]] [[#^m]] [g](gone.md) ^m\n',
    3,
    '# H\n',
    '![](../p.png) [[a#H]] [[#^m]] [g](../gone.md) ^m'
  ],
  [
    'definitions',
    'M[^1] [r]\n\n[^1]: Note\n\n[r]: p.png\n',
    1,
    '[^1]: Note\n\n[r]: p.png\n',
    'M[^1] [r]\n\n[^1]: Note\n\n[r]: ../p.png'
  ],
  ['labels in code', '```\nm[r]\n```\n\n[r]: u\n', 1, '[r]: u\n', '```\nm[r]\n```'],
  [
    'labels in a span or a comment',
    '`[r]` <!-- [r] -->\n\n[r]: u\n',
    1,
    '[r]: u\n',
    '`[r]` <!-- [r] -->'
  ]
])('%s', (_, a, line, left, moved) => {
  expect(move(a, line)).toEqual([left, `B\n\n${moved}\n`])
})

test.each([
  ['', '- M ^m\n'],
  ['---\na: b\n---', '---\na: b\n---\n- M ^m\n'],
  ['B\n\n[r]: u\n', 'B\n\n- M ^m\n\n[r]: u\n'],
  ['B ^b', 'B ^b\n\n- M ^m\n']
])('into %j', (b, after) => {
  expect(move('- M ^m', 1, b)).toEqual(['', after])
})

test('every kind of link follows, to the block and to those inside it', () => {
  const c =
    '---\nup: "[[a#^m]]"\n---\n![[a#^N|n]] [x](a.md#%5Em) [[a#^stay]] [[a#^m]]\n\n[a#^m]: a.md#^m\n'
  expect(move('- M ^m\n  - N ^n\n\nSee [[#^m]] ^stay\n', 1, '', {'c.md': c})).toEqual([
    'See [[b#^m]] ^stay\n',
    '---\nup: "[[b#^m]]"\n---\n![[b#^N|n]] [x](sub/b.md#%5Em) [[a#^stay]] [[b#^m]]\n\n[b#^m]: sub/b.md#^m\n',
    '- M ^m\n  - N ^n\n'
  ])
})

test.each([
  ['M ^m', 1, 'B ^m', 'is taken'],
  ['A ^m\n\nM ^m', 3, 'B[^1]\n\n[^1]: One ^m', 'is taken'],
  ['M[^1] \n\nA[^1]\n\n[^1]: One ^m', 1, 'B[^2]\n\n[^2]: Two ^m', 'is taken'],
  [':::note\n[^1]: One\n:::', 1, 'B[^1]\n\n[^1]: Two ^b', 'has another [^1]'],
  ['- M\n\n  [r]: one', 1, '[B][r]\n\n[r]: two', 'has another [r]'],
  ['# M ^m', 1, '', 'no block that can move'],
  ['%%\n\nM\n\n%%', 3, '', 'no block that can move'],
  ['M[^1]\n\n[^1]: One', 1, 'B[^1]\n\n[^1]: Two', 'has another [^1]'],
  ['M[^1]\n\n[^1]: One ^f', 1, '', 'nothing else in "a.md" calls the footnote that holds ^f'],
  ['M[^1]\n\n[^1]: One[^2]\n\n[^2]: # Two', 1, '', 'would change'],
  ['M %% a\n\nb %%', 1, '', 'no block that can move'],
  ['$$\n\nM\n\nx$$', 3, '', 'no block that can move'],
  ['M ^m', 1, '%%\nopen', 'would no longer name'],
  ['M', 1, '```\nopen', 'would not stand']
])('%j at %i into %j is refused', (a, line, b, message) => {
  expect(() => move(a, line, b)).toThrow(message)
})
