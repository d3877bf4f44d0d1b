// Each shortcut that the reader takes for speed gives what the long way does.
import {Note, parserFor} from '@blocklink/note/internal'
import spec from 'commonmark-spec'
import fc from 'fast-check'
import {load} from 'js-yaml'
import MarkdownIt from 'markdown-it'
import {expect, test} from 'vitest'
import {noise, runs} from '../../../test/support/generate.js'
import {readPlainYaml} from '../dist/front-matter/plain-yaml.js'

test('plain front matter', () => {
  const one = (...values) => fc.constantFrom(...values)
  const word = one(
    'a',
    'b c',
    'é',
    'yes',
    'true',
    'True',
    'null',
    'e5',
    'x, y',
    "it's",
    'a?',
    'a & b',
    'a - b',
    'a/b',
    '1',
    'a: b',
    'a #b',
    'a ',
    '',
    '~',
    '"q"',
    "'q'",
    "'it''s'",
    '"a\\nb"',
    '"a, b"',
    '"a: #b"',
    '"a" b',
    "''",
    'a*b @c `d` "e" %f |>=<\\',
    'a[b]',
    '日本語、です。',
    'a\u00A0',
    'a\u2028b',
    'a\u0085b',
    '2025-10-01',
    '2025-10-01 1'
  )
  const value = fc.oneof(
    word.map((text) => ` ${text}\n`),
    fc.array(word, {maxLength: 2}).map((list) => ` [${list.join(', ')}]\n`),
    fc
      .array(fc.tuple(one('- ', '  - ', '  - ', '  -  ', '  '), word), {maxLength: 2})
      .map((list) => `\n${list.map((item) => `${item.join('')}\n`).join('')}`)
  )
  const source = fc
    .array(fc.tuple(one('k:', 'l:', 'm-n:', 'true:', 'toString:'), value), {
      minLength: 1,
      maxLength: 2
    })
    .map((lines) => lines.flat().join(''))
  let taken = 0
  fc.assert(
    fc.property(source, (text) => {
      const data = readPlainYaml(text)
      if (!data) return
      taken++
      expect(data).toEqual(load(text))
    }),
    runs(5000)
  )
  expect(taken).toBeGreaterThan(300)
})

const examples = spec.tests.map(({markdown}) => markdown.replaceAll('→', '\t'))

test('headings from a thinned note', () => {
  const extras = [
    '# H\n',
    'text\n',
    '$$\n',
    ':::note\n',
    ':::\n',
    '```\n',
    '  # In\n',
    '- a\n',
    '[^n]: a\n',
    '\n'
  ]
  const part = fc.oneof(fc.constantFrom(...examples), fc.constantFrom(...extras))
  fc.assert(
    fc.property(fc.array(part, {maxLength: 8}), (parts) => {
      const note = () => new Note('a.md', {data: parts.join('\n')}, Infinity)
      const facts = (headings) => headings.map(({depth, text}) => depth + text)
      expect(facts(note().targets.headings)).toEqual(facts(note().outline.headings))
    }),
    runs(3000)
  )
})

test("the outline's tokens", () => {
  const stock = new MarkdownIt({html: true})
  const ours = parserFor('a.md')
  Object.assign(stock, {normalizeLink: ours.normalizeLink, validateLink: ours.validateLink})
  for (const example of examples.filter((text) => !/\[\[|\^\[/.test(text))) {
    expect(JSON.parse(JSON.stringify(ours.parse(example, {}))), example).toEqual(
      JSON.parse(JSON.stringify(stock.parse(example, {})))
    )
  }
})

test('wikilinks among plain words', () => {
  fc.assert(
    fc.property(noise, noise, (before, after) => {
      const {outline} = new Note('a.md', {data: `${before}[[a]]${after}`}, Infinity)
      const facts = (links) =>
        links.map(({request}) => ({
          ...request,
          place: request.place.replace(/paragraph|cell/, 'phrase')
        }))
      expect(facts(outline.readLinks())).toEqual(facts(outline.readLinks(() => {})))
    }),
    runs(3000)
  )
})
