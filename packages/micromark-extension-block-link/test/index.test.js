import {micromark} from 'micromark'
import {blockLink, blockLinkHtml} from 'micromark-extension-block-link'
import {gfm, gfmHtml} from 'micromark-extension-gfm'
import {expect, test} from 'vitest'

const render = (markdown, options) =>
  micromark(markdown, {
    extensions: [gfm(), blockLink()],
    htmlExtensions: [gfmHtml(), blockLinkHtml(options)]
  })

test.each([
  ['[[My Note#^S|<b>]]', '<a href="/my-note/#%5Es">&lt;b&gt;</a>'],
  ['[[#My Head]]', '<a href="#my-head">My Head</a>'],
  ['[[a|b[0]]]', '<a href="/a/">b[0]</a>'],
  ['x content-card![[a]]', 'x <a href="/a/">a</a>'],
  ['![[p.png|30]]', '<img src="/p.png" width="30" alt="p.png">'],
  ['[x [[a]]](u) [[a]]', '<a href="u">x a</a> <a href="/a/">a</a>'],
  ['[[a]](b c)', '<a href="/a/">a</a>(b c)']
])('%j is a wikilink', (markdown, html) => {
  expect(render(markdown)).toBe(`<p>${html}</p>`)
})

test.each([
  '[[]]',
  '[[ | ]]',
  '[[a\nb]]',
  '[[a]',
  '[[a[b]]',
  '\\[[a]]',
  '[[1]](u "t")',
  '![[1]](<u>)',
  '![a]'
])('%j is none', (markdown) => {
  expect(render(markdown)).toBe(micromark(markdown))
})

test('a wikilink has at most 1,000 characters', () => {
  expect(render(`[[${'a'.repeat(996)}]]`)).toContain('<a')
  expect(render(`[[${'a'.repeat(997)}]]`)).not.toContain('<a')
})

test('options', () => {
  expect(render('[[a#^b]]', {base: '/x/', idPrefix: 'b-'})).toContain('href="/x/a/#b-b"')
})
