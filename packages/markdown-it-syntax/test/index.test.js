import {blockAnchor, blockLink} from '@blocklink/markdown-it-syntax'
import MarkdownIt from 'markdown-it'
import {expect, test} from 'vitest'

test('blockAnchor alone sets ids', () => {
  const md = new MarkdownIt().use(blockAnchor)
  expect(md.render('- [[a]] ^i\n^l')).toBe('<ul id="^l">\n<li id="^i">[[a]]</li>\n</ul>\n')
})

test('blockLink alone makes tokens, and links to default URLs', () => {
  const md = new MarkdownIt().use(blockLink, {base: '/x/'})
  expect(md.parseInline('a card![[b#c|d]]', {})[0].children[1]).toMatchObject({
    type: 'block_embed',
    meta: {reference: {name: 'b', fragment: 'c', label: 'd'}, style: 'card'}
  })
  expect(md.render('[[A#^B]] [x [[a]]](u) ^c')).toBe(
    '<p><a href="/x/a/#%5Eb">A</a> <a href="u">x a</a> ^c</p>\n'
  )
})

test('a wikilink has at most 1,000 characters', () => {
  const md = new MarkdownIt().use(blockLink)
  expect(md.render(`[[${'a'.repeat(996)}]]`)).toContain('<a')
  expect(md.render(`[[${'a'.repeat(997)}]]`)).not.toContain('<a')
})
