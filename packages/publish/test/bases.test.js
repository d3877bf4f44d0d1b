import {select, selectAll} from 'hast-util-select'
import {afterEach, beforeEach, expect, test, vi} from 'vitest'
import {pageWith, places, wordsOf} from './support.js'

beforeEach(() => vi.stubEnv('SOURCE_DATE_EPOCH', String(Date.UTC(2026, 2, 4, 15, 30) / 1000)))
afterEach(() => vi.unstubAllEnvs())

const notes = {
  'Books/Emma.md':
    '---\ntags: [book/novel]\nyear: 1815\nauthor: "[[q]]"\nread: 2026-02-20\ncover: "[[emma.png]]"\n---\n![[map.png]]',
  'Books/Walden.md':
    '---\ntags: [book]\nyear: 1854\nauthor: ["[[Thoreau]]"]\ncover: "#336699"\n---\n[[Emma]]',
  'Books/Draft 10.md': '---\ntags: [book]\nyear:\n---',
  'Thoreau.md': '---\nborn: 1817\n---',
  'emma.png': 'E',
  'map.png': 'M',
  'unused.png': 'U'
}
const block = (yaml) => `\`\`\`base\n${yaml}\n\`\`\``
const books = 'filters: file.hasTag("book")\n'

test.each([
  ['file.hasTag("book")', 'Draft 10, Emma, Walden'],
  ['file.tags.contains("book/novel")', 'Emma'],
  ['{and: [file.inFolder("Books"), {not: [year.isEmpty(), year > 1850]}]}', 'Emma'],
  ['{or: [year == 1815, born]}', 'Emma, Thoreau'],
  ['year < 1900', 'Emma, Walden'],
  ['author == this', 'Emma'],
  ['list(author).contains(link("Thoreau"))', 'Walden'],
  ['file.hasLink(this.file)', 'Emma'],
  ['file.backlinks.length > 0', 'Emma, q, Thoreau'],
  ['file.hasProperty("year") && !year', 'Draft 10'],
  ['read > today() - "2 weeks" && read < "2026-03-01"', 'Emma'],
  ['file.ext != "md"', 'map.png']
])('the filter %s', async (filter, expected) => {
  const {rows, diagnostics} = await pageWith(block(`filters: ${filter}`), notes)
  expect(rows.slice(1).join(', ')).toBe(expected)
  expect(diagnostics).toEqual([])
})

// Each line is a formula and what the row of Emma shows for it.
const formulas = `
if(year > 1800, "old", "new") + (year + 1) / 2 → old908
[if(false, 1), missing + 1, missing.lower(), missing.isEmpty()] → , , , true
[file.name, file.basename, file.path, file.folder, file.ext] → Emma, Emma, Books/Emma.md, Books, md
[file.links.length, file.embeds, file.backlinks, file.properties.year, note["year"]] → 3, map.png, Walden, 1815, 1815
[link("Thoreau").asFile().properties.born, file("Walden").hasLink(file), link("Walden").linksTo(file)] → 1817, true, true
[file.asLink("it"), link("https://a.example", "site")] → it, site
date("2024-12-01") + "1M" + "4h" + "3m" → 2025-01-01 04:03:00
[(now() + "1d") - now(), (today() - read).days, now() + duration("1d") * 2] → 86400000, 12, 2026-03-06 15:30:00
[read.format("dddd Do MMM YY"), read.relative(), now().time(), now().date(), read.month] → Friday 20th Feb 26, 12 days ago, 15:30:00, 2026-03-04, 2
[number("3.4"), max(1, 2), min(1, 2), (-5).abs(), 2.1.ceil(), 2.9.floor(), 2.333.round(2), 3.toFixed(1)] → 3.4, 2, 1, 5, 3, 2, 2.33, 3.0
["hello".containsAll("h", "e"), "hello".containsAny("x"), "hello".startsWith("he"), "hello".endsWith("x")] → true, false, true, false
["a b".title(), "AB".lower(), " a ".trim(), "ab".repeat(2), "ab".reverse(), "hello".slice(1, 4), "ab".length] → A B, ab, a, abab, ba, ell, 2
["a:b:c".replace(/:/, "-"), "a:b:c".replace(":", "-"), "a,b,c".split(",", 2), /b+/.matches("abc")] → a-b:c, a-b-c, a, b, true
[3, 1, 2, 3].unique().sort().filter(value > 1).map(value * 10 + index).reverse().join("; ") → 31; 20
[[1, 2, 3].reduce(acc + value, 0), [1, [2]].flat().length, [1, 2, 3].slice(1), [1, 2].mean()] → 6, 2, 2, 3, 1.5
[{"a": 1}.keys(), {"a": 1}.values(), {}.isEmpty(), 1.isTruthy(), "a".isType("string"), 12.toString()] → a, 1, true, true, true, 12
"**a** <b>" + escapeHTML("<") → **a** <b>&lt;
html("<b>" + file.name + "</b>") → Emma
`
  .trim()
  .split('\n')
  .map((line) => line.split(' → '))

test('formulas have the values that the manual gives', async () => {
  const base = {
    filters: 'year == 1815',
    formulas: Object.fromEntries(formulas.map(([source], index) => [`f${index}`, source])),
    views: [{type: 'table', order: formulas.map((_, index) => `formula.f${index}`)}]
  }
  const {rows, diagnostics} = await pageWith(block(JSON.stringify(base)), notes)
  expect(formulas.map(([source], index) => [source, rows[1][index]])).toEqual(formulas)
  expect(diagnostics).toEqual([])
})

test('a table is sorted, limited, grouped and summed, with empty values last', async () => {
  const {rows} = await pageWith(
    block(`${books}formulas: {century: (year / 100).ceil()}
properties: {note.year: {displayName: Year}}
views:
  - type: table
    order: [file.name, year]
    sort: [{property: year, direction: DESC}]
    groupBy: {property: formula.century, direction: ASC}
    summaries: {year: Average}`),
    notes
  )
  expect(rows.map((cells) => cells.join('|'))).toEqual([
    ...['file name|Year', '19|', 'Walden|1854', 'Emma|1815', '|Average: 1834.5'],
    ...['None|', 'Draft 10|', '|Average:']
  ])
})

const shelf = `${books}views:
  - {type: list, name: Short, order: [file.name, year], limit: 2}
  - {type: cards, name: Covers, image: note.cover, order: [file.name, year]}
  - {type: map, name: Places}`

test('the first of several views is open, and one that is not supported spares the others', async () => {
  const {tree, site, diagnostics} = await pageWith('Before ![[Shelf.base]] after', {
    ...notes,
    'Shelf.base': shelf
  })
  expect(selectAll('main > p', tree).map(wordsOf)).toEqual(['Before', 'after'])
  expect(selectAll('details[open] li', tree).map(wordsOf)).toEqual(['Draft 10', 'Emma, 1815'])
  expect(selectAll('summary', tree).map(wordsOf)).toEqual(['Short', 'Covers', 'Places'])
  expect(selectAll('.blocklink-cards li', tree).map(wordsOf)).toEqual([
    'Draft 10',
    'Emma / year 1815',
    'Walden / year 1854'
  ])
  expect(select('.blocklink-card-cover img', tree).properties.src).toBe('/emma.png')
  expect(select('.blocklink-card-cover[style]', tree).properties.style).toBe('background:#336699')
  expect(places(diagnostics)).toEqual(['Shelf.base:5:6 unsupported-query'])
  expect(
    Object.keys(site)
      .filter((path) => /\.png$|shelf/i.test(path))
      .sort()
  ).toEqual(['Shelf.base', 'emma.png', 'map.png'])
})

test('an embed may name a view, and a marker names the whole base', async () => {
  const files = {...notes, 'Shelf.base': shelf, 'other.md': '![[q#^shelf]]'}
  const {items, site, diagnostics} = await pageWith(
    '![[Shelf.base#short]] ^shelf\n\n![[Shelf.base#Shrot]]',
    files
  )
  expect(items).toEqual(['Draft 10', 'Emma, 1815'])
  expect(site['other/index.html']).toContain('>Emma</a>, 1815')
  expect(places(diagnostics)).toEqual(['q.md:3:1 bad-query'])
})

test('a link leads to a page of the base, where `this` is the base', async () => {
  const base = 'filters: file.folder == this.file.folder'
  const {tree, site, diagnostics} = await pageWith('[[All.base]] [[All.base#Table]]', {
    ...notes,
    'Books/All.base': base
  })
  expect(selectAll('a', tree).map(({properties}) => properties.href)).toEqual([
    '/books/all-base/',
    '/books/all-base/#Table'
  ])
  expect(site['books/all-base/index.html'].match(/<td>/g)).toHaveLength(3)
  expect(site['Books/All.base']).toBe(base)
  expect(diagnostics).toEqual([])
})

test.each([
  ['filters:\n  and:\n    - file.hasTga("a")', '4:7 bad-query', 'There is no function "hasTga"'],
  ['filters: year >', '2:10 bad-query', 'is no expression'],
  ['filters: file.nmae == "a"', '1:1 bad-query', 'There is no field of a file "nmae"'],
  ['views: [', '3:4 bad-query', 'Its YAML is wrong'],
  ['filters: formula.a\nformulas:\n  a: formula.a', '4:3 bad-query', 'uses itself'],
  ['filters: &a {or: [*a]}', '1:1 bad-query', 'more than 500 filters']
])('%j is a diagnostic with its place, and a placeholder', async (yaml, place, message) => {
  const {diagnostics, tree} = await pageWith(block(yaml), notes)
  expect(places(diagnostics)).toEqual([`q.md:${place}`])
  expect(diagnostics[0].message).toContain(message)
  expect(wordsOf(tree)).toBe('q A base stands here. Its results are not published.')
})

test('a formula that fails spoils only its cells', async () => {
  const yaml =
    'filters: born\nformulas: {a: icon("plus")}\nviews: [{type: table, order: [born, formula.a]}]'
  const {rows, diagnostics} = await pageWith(block(yaml), notes)
  expect(rows[1]).toEqual(['1817', 'Not shown'])
  expect(places(diagnostics)).toEqual(['q.md:3:15 unsupported-query'])
})
