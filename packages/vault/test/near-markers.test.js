import {createVault} from '@blocklink/vault'
import {applyEdits, check, fix} from '@blocklink/vault/edit'
import {expect, test} from 'vitest'

const vaultOf = (text) => createVault({files: {'a.md': text, 'b.md': '[[a#^x]]'}})
const missing = (vault) => check(vault).filter(({code}) => code === 'missing-block')

test.each([
  ['word^x', 'line 1', 'no space between it and "d"', 'word ^x'],
  [
    '---\na: 1\n---\n\n文。^x',
    'line 5',
    'no space between it and "。"',
    '---\na: 1\n---\n\n文。 ^x'
  ],
  ['%%a\nb%%\n\n**bold**^X', 'line 4', 'no space between it and "*"', '%%a\nb%%\n\n**bold** ^X'],
  ['- a\r\n- 🙂^x\r\n', 'line 2', 'no space between it and "🙂"', '- a\r\n- 🙂 ^x\r\n'],
  ['| a |\n|-|\n| b ^x |\n| c |', 'line 3', 'in a table cell', '| a |\n|-|\n| b |\n| c |\n\n^x'],
  ['> | a |\n> |-|\n> | b ^x |', 'line 3', 'in a table cell', '> | a |\n> |-|\n> | b |\n>\n> ^x'],
  ['one ^x\ntwo', 'line 1', 'in the middle of a paragraph'],
  ['one ^x two', 'line 1', 'does not end its line'],
  ['`a ^x`', 'line 1', 'in code'],
  ['$a^x$', 'line 1', 'in a formula'],
  ['a \\^x', 'line 1', 'is escaped'],
  ['a^x\n\nb^x', 'line 1', 'no space between']
])('%j', (text, line, cause, mended) => {
  const vault = vaultOf(text)
  const [{suggestion}] = missing(vault)
  expect(suggestion).toContain(line)
  expect(suggestion).toContain(cause)

  const after = fix(vault).changes.map(({edits}) => applyEdits(text, edits))
  expect(after).toEqual(mended ? [mended] : [])
  if (mended) expect(check(vaultOf(mended))).toEqual([])
})

test.each(['a ^xy b', '[[c#^x]] and [^x]'])('%j holds nothing like the marker', (text) => {
  expect(missing(vaultOf(text))[0].suggestion ?? '').not.toContain('no marker')
})

test('a marker that nearly stands in the named note beats one in another', () => {
  const vault = createVault({files: {'a.md': 'word^x', 'b.md': '[[a#^x]]', 'c.md': 'Other ^x'}})
  expect(fix(vault).changes.map(({path}) => path)).toEqual(['a.md'])
})
