import {micromark} from 'micromark'
import {blockAnchor, blockAnchorHtml} from 'micromark-extension-block-anchor'
import {gfm, gfmHtml} from 'micromark-extension-gfm'
import {expect, test} from 'vitest'

const render = (markdown, options) =>
  micromark(markdown, {
    extensions: [gfm(), blockAnchor()],
    htmlExtensions: [gfmHtml(), blockAnchorHtml(options)]
  })

test.each([
  ['Tea ^T', '<p>Tea <span id="^t"></span></p>'],
  ['Tea  \n^a\n^b', '<p>Tea<span id="^a"></span><span id="^b"></span></p>'],
  ['## H ^h ##', '<h2>H <span id="^h"></span></h2>'],
  ['a[b[0]]^x', '<p>a[b[0]]<span id="^x"></span></p>'],
  ['a ^x\n\nb ^X', '<p>a <span id="^x"></span></p>\n<p>b </p>']
])('%j has a marker', (markdown, html) => {
  expect(render(markdown)).toBe(html)
})

test.each([
  'a^x',
  'a[0]^x',
  'a ^x b',
  'a ^x  \nb',
  'a \\^x',
  '*a ^x*',
  '`a ^x`',
  'a ^',
  '^a\nb',
  '| a ^x |\n| - |'
])('%j has none', (markdown) => {
  expect(render(markdown)).toBe(
    micromark(markdown, {extensions: [gfm()], htmlExtensions: [gfmHtml()]})
  )
})

test('a marker under a table is no row', () => {
  expect(render('| a |\n| - |\n^t', {idPrefix: 'b-'})).toMatch(
    /<\/thead>\n<\/table>\s*<span id="b-t"><\/span>$/
  )
})
