import {expect, test} from 'vitest'
import {places, published} from './support.js'

test.each([
  ['amid text', 'a %%x%% b', 'a b'],
  ['at the end of a line, leaving no break', 'a %%x%%  %%x%%\nb', 'a\nb'],
  ['at the start of a line, leaving no code', '%%x%%     a', 'a'],
  ['on a line inside a paragraph', 'a\n%%x%%\nb', 'a\nb'],
  ['over blocks', 'a\n\n%%\n# x\n\n- x\n%%\n\nb', 'a\n\nb'],
  ['in a quote', '> a\n> %%x%%\n> b', '> a\n> b'],
  ['in a heading and a cell', '# a %%x%%\n\n| b %%x%% |\n| - |', '# a\n\n| b |\n| - |'],
  ['around a fence that has the sign', '%%\n```mermaid\n%% x\n```\nx\n%%\nb', 'b'],
  ['with half a fence in it', '%%\n```\n%%\n\na %%x%% b', 'a b'],
  ['with a backtick in it', 'a %%x`%% b %%x`%% c', 'a b c'],
  ['in raw HTML', '<div>\na %%x%%\n</div>', '<div>\na\n</div>'],
  ['between a block and its marker', 'a\n\n%%x%%\n\n^b', 'a <span id="^b"></span>'],
  ['in a formula', '$$\na %%x%%\n$$', '$$\na\n$$'],
  ['on the line that opens a fence', '```js %%x%%\na\n```', '```js\na\n```'],
  ['after a `pre` on its line', '<pre>%%a%%</pre> %%x%%', '<pre>%%a%%</pre>'],
  ['without taking the code after it', '%%`%% a `%%b%%`', 'a `%%b%%`'],
  ['glued to words', 'figs%%x%%, plums%%x%% and%%x%%pears%%x%%.', 'figs, plums andpears.'],
  ['glued to numbers', 'v1%%x%% and v2%%x%% or%%x 3%%', 'v1 and v2 or'],
  ['glued to a number', 'in 1984%%x%%, plums%%x%%.', 'in 1984, plums.'],
  ['from amid a line to a later block', 'a %%x\n\nx%% b %%x%% c', 'a b c'],
  ['over lines, twice', 'a%%x\nx%% b %%x\nx%% c', 'a b c'],
  ['after a span of just the mark', 'a `%%` b %%x\nx%% c %%x%% d', 'a `%%` b c d'],
  ['below a stray backtick', 'a ` b\n%%\nx `x` x\n%%\nc %%x%% d', 'a ` b\nc d'],
  ['after a marker', 'a ^b %%x%%', 'a <span id="^b"></span>']
])('a comment goes %s', async (_, note, expected) => {
  const {site, diagnostics} = await published({'a.md': note})
  expect(site['a.md']).toBe(expected)
  expect(diagnostics).toEqual([])
})

test.each([
  '`%%a%%`',
  '```\n%%a%%\n```',
  'Write `a %%b%% c` for a comment',
  '用`%%a%%`写',
  '```mermaid\n%% a\n%% b\n```\n\n```\nopen',
  '````\n```js\n%%a%%\n```\n````',
  '\\%%a\\%%',
  '100\\%\\% sure',
  '$a %% b$',
  '$$\n%% a\n%% b\n$$'
])('%j stays', async (note) => {
  const {site, diagnostics} = await published({'a.md': note})
  expect(site['a.md']).toBe(note)
  expect(diagnostics).toEqual([])
})

test.each([
  ['alone, it stays', '100%% sure', '100%% sure', '1:4'],
  ['before a comment in its block', 'a 5%% b %%x%% c', 'a 5 c', '1:12'],
  ['that seemed escaped', 'C:\\%%x%% c', 'C:\\ c', '1:7'],
  ['twice', '100%% sure %%x%% and 50%% off', '100 off', '1:12'],
  ['twice, before words', '100%%sure %%x%% and 50%%off', '100off', '1:11'],
  ['in another block than glued comments', 'a%%x%%b%%x%%c\n\n5%% d', 'abc\n\n5%% d', '3:2'],
  ['inside a block comment', 'a\n\n%%\nx %%x%% x\nx %%x%%\n%%\n\nb', 'a\n\nb', '4:3'],
  ['in indented code', 'a\n\n    %%\nx\n%%\nb', 'a\n\n', '3:5'],
  [
    'twice in front matter',
    '---\ntitle: a%%x%% 100%% b %%x%% c 50%% d\n---\ne',
    '---\ntitle: a 100 d\n---\ne',
    '2:18'
  ],
  ['in front matter', '---\ntitle: a %% b\n---\nc', '---\ntitle: a %% b\n---\nc', '2:10']
])('a stray mark is reported: %s', async (_, note, expected, place) => {
  const {site, diagnostics} = await published({'a.md': note})
  expect(site['a.md']).toBe(expected)
  expect(places(diagnostics)).toEqual([`a.md:${place} stray-comment-mark`])
})

test.each([
  ['It`s %%a%%\nand `code`', '1:6', 'a backtick'],
  ['It`s %%a%%, don`t', '1:6', 'a backtick'],
  ['a ` b %%a%% and `code`', '1:7', 'a backtick'],
  ['    %%a%%', '1:5', 'indented'],
  ['- a\n\n\t\t%%\n\t\ta\n\t\t%%', '3:3', 'indented'],
  ['```js\na\n\nb %%a%%', '4:3', 'fence'],
  ['```js\na\n\nb %%a%%\n\n```py\nc\n```', '4:3', 'fence'],
  ['```\na\n\nb %%a%%\n\n```\nc\n```', '4:3', 'fence']
])('%j is published with a warning', async (note, place, cause) => {
  const {site, diagnostics} = await published({'a.md': note})
  expect(site['a.md']).toMatch(/%%\s*a\s*%%/)
  expect(places(diagnostics)).toEqual([`a.md:${place} comment-in-code`])
  expect(diagnostics[0].message).toContain(cause)
})

test('links in comments count nowhere, and problems keep their places in the file', async () => {
  const {site, diagnostics, json} = await published({
    'a.md':
      '---\ntitle: A\n---\n%%\n[[b]] [[gone]] ![[p.png]] #tag\n%%\nOne %%x%% [[no]]\n\nTwo ^t\n\nThree ^t',
    'b.md': '![[a]]\n\n%% open\n\nCANARY',
    'p.png': ''
  })
  expect(places(diagnostics)).toEqual([
    'a.md:7:11 missing-note',
    'a.md:11:7 duplicate-block',
    'b.md:3:1 unclosed-comment'
  ])
  expect(diagnostics[1].message).toContain('line 9')
  expect(json('graph').edges).toEqual([{from: 'b.md', to: 'a.md', links: 0, embeds: 1}])
  expect(json('tags').tags).toEqual([])
  expect(JSON.stringify(site)).not.toMatch(/CANARY|p\.png/)
})

test('a comment goes from front matter, and a flag beside one counts', async () => {
  const {site, json, diagnostics} = await published({
    'a.md': '---\ntitle: A %%CANARY%%\n%%\nCANARY\n%%\n---\n[[no]]',
    'b.md': '---\ndraft: true %% for now %%\n---\nCANARY'
  })
  expect(json('routes').pages).toEqual([{path: 'a.md', url: '/a/', title: 'A'}])
  expect(places(diagnostics)).toEqual(['a.md:7:1 missing-note'])
  expect(JSON.stringify(site)).not.toContain('CANARY')
})
