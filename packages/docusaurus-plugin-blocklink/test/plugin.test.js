import {expect, test} from 'vitest'
import {joinMdxRules} from '../dist/bundler.js'
import blocklink from '../dist/index.js'
import {plainText} from '../dist/plain.js'

test.each([
  ['# Title {#x} ^id', '# Title {#x}'],
  ['[[a]], [[a#B]] and [[a#^c|see]] ^id', 'a, a > B and see'],
  ['Is content![[a]] so ![[p.png|30]]', 'Is so '],
  ['> - [[a]] ^id\r\n\r\n^b', '> - a\n\n'],
  [
    '`[[a]]` \\[[a]] 2 \\^n\n\n```\n[[a]] ^id\n```',
    '`[[a]]` \\[[a]] 2 \\^n\n\n```\n[[a]] ^id\n```'
  ],
  ['^orphan', '^orphan']
])('descriptions are cut from %j as from %j', (body, plain) => {
  expect(plainText(body, 'a.md', {})).toBe(plain)
})

test.each(['base', 'resolver'])('`%s` is refused, with the reason', (option) => {
  expect(() => blocklink({}, {[option]: '/'})).toThrow(`takes no \`${option}\` in Docusaurus`)
})

test('a bundler with no MDX rule is an error, and not a site without links', () => {
  expect(() => joinMdxRules([{use: [{loader: 'css-loader'}]}])).toThrow('finds no MDX rule')
})
