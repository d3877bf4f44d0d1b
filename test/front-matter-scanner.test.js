// The scanner that reads private flags for a custom resolver, against the parser that a vault has.
import {NoteFile, noteText} from '@blocklink/linker/internal'
import {Note} from '@blocklink/note/internal'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {runs} from './support/generate.js'

const scanned = (text) => new NoteFile('a.md', noteText('a.md', text, Infinity))
const parsed = (text) => new Note('a.md', {data: text}, Infinity)
const yaml = (lines) => `---\n${lines}\n---\nText`

test.each([
  'draft: true',
  'Draft: "yes" # not yet',
  '"private": 1',
  'publish: false',
  'published: no',
  'dg-publish: false',
  'draft: flase',
  'draft:\n  true',
  'draft:\n  - true',
  'draft: !!bool true',
  'draft: >\n  true',
  '{draft: true}',
  '{\n  "title": "A",\n  "draft": true\n}',
  'flags: &a\n  draft: true\n<<: *a',
  '? draft\n: true',
  '"dr\\x61ft": true',
  'publish:: false',
  'draft:true',
  '  draft: true',
  'title: A\n  draft: true',
  'tags:\n  - a\n  draft: true',
  'title: "A\ndraft: true',
  'title: a: b\ntags: [private]',
  'draft: false\ndraft: true'
])('%j withholds the note', (lines) => {
  expect([scanned(yaml(lines)).hidden, parsed(yaml(lines)).hidden]).toEqual([true, true])
})

test.each([
  'title: Tea',
  'draft: false',
  'draft: no',
  'draft:',
  'publish: true\ncover: {a: [1, 2]}',
  'published: 2024-05-01T10:00:00Z\nwhere: &a b',
  'title: My private draft\ndate: 2024-05-01 10:00\nurl: https://example.com/#a',
  'title: "How to publish: a guide"',
  'tags: [draft, "private"]\naliases:\n  - Draft two',
  'tags:\n- private # a tag',
  'description: >\n  draft: true\n\n  is how you hide a note\ntitle: A',
  'sitemap:\n  private: true',
  'authors:\n  - name: A\n    role: publisher',
  '{\n  "tags": ["a"],\n  "draft": false\n}',
  'title: How to\n  publish a book',
  'cover: {a: 1}'
])('%j does not, and is no problem', (lines) => {
  const note = scanned(yaml(lines))
  expect([note.hidden, note.diagnostics, parsed(yaml(lines)).hidden]).toEqual([false, [], false])
})

test.each([
  ['---\ncreated: {{date}}\npublished:\n---\n', false],
  ['+++\ndraft = true\n+++\n', true],
  ['+++\ntags = [\n  "a"\n]\ndraft = false\n+++\n', false],
  ['+++\ntitle = "A draft"\n+++\n', false],
  ['\uFEFF---\r\ndraft: true\r\n---\r\n', true],
  ['\n---\ndraft: true\n---\n', true],
  ['---\ndraft: true\n', true],
  ['# A\n\npublish:: false\n', true]
])('%j is hidden: %s', (text, hidden) => {
  expect([scanned(text).hidden, parsed(text).hidden]).toEqual([hidden, hidden])
})

test('a note that is withheld because the scanner is unsure says why', () => {
  const note = scanned(yaml('tags: [draft]\ncover: {a: 1}'))
  expect([note.hidden, note.diagnostics[0].message]).toEqual([
    true,
    expect.stringContaining('only a vault')
  ])
})

test('a drawing is recognized', () => {
  expect(scanned(yaml('excalidraw-plugin: parsed\ntags: [excalidraw]')).isDrawing).toBe(true)
})

test('the scanner publishes no note that has a private flag', () => {
  const one = (...values) => fc.constantFrom(...values)
  const line = fc
    .tuple(
      one('', '', '', '  ', '\t', '- ', '  - ', '? ', '{', '# '),
      one('draft', 'PRIVATE', '"publish"', 'published', 'title', 'a', '<<', '&k draft', '*k '),
      one(': ', ': ', ':', ' : ', ' = '),
      one(
        'true',
        'false',
        '"true"',
        'no',
        '',
        '|',
        '>-',
        '"',
        '[',
        ']',
        '}',
        '&a',
        '*a',
        'x # y',
        '{draft: true}'
      )
    )
    .map((parts) => parts.join(''))
  let flagged = 0
  fc.assert(
    fc.property(fc.array(line, {minLength: 1, maxLength: 4}), (lines) => {
      const text = yaml(lines.join('\n'))
      const note = parsed(text)
      if (!note.hidden || note.head.isOpaque) return
      flagged++
      expect(scanned(text).hidden, text).toBe(true)
    }),
    runs(20_000)
  )
  expect(flagged).toBeGreaterThan(500)
})
