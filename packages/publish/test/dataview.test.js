import {execFileSync} from 'node:child_process'
import {join} from 'node:path'
import {publish} from '@blocklink/publish'
import {select, selectAll} from 'hast-util-select'
import {afterEach, beforeEach, expect, test, vi} from 'vitest'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'
import {pageWith, places, wordsOf} from './support.js'

beforeEach(() => vi.stubEnv('SOURCE_DATE_EPOCH', String(Date.UTC(2026, 2, 4, 15, 30) / 1000)))
afterEach(() => vi.unstubAllEnvs())

const notes = {
  'Birds/Wren.md': `---
tags: [bird/small]
span: 15
seen: 2026-01-02
Home Range: "[[Wood]]"
food: [insects, spiders]
aliases: [Jenny]
---
**Song**:: loud
It weighs [weight:: 9] g, and sleeps (rest:: 8 hours). See [[Owl]] and [[Nowhere]]. \`code:: no\`

## Plans: spring...

- [ ] Count nests [due:: 2026-04-01] #field ^count
  - [x] Buy a ladder ✅ 2026-02-01
- [x] Ring it
- A remark [mood:: calm]
`,
  'Birds/Owl.md':
    '---\nspan: 95\nfood: [mice, insects]\n---\n#bird [[q]] [[Wood]]\n\nsong:: low\nsong:: long',
  'Wood.md': '#place [[Wren]]',
  '2026-03-01.md': 'A walk.'
}
const block = (query) => `\`\`\`dataview\n${query}\n\`\`\``

test.each([
  ['LIST', '2026-03-01, Owl, Wren, Wood, q'],
  ['list from #bird', 'Owl, Wren'],
  ['LIST FROM #bird/small OR #place', 'Wren, Wood'],
  ['LIST FROM "Birds" AND -#bird/small', 'Owl'],
  ['LIST FROM -"Birds" and !(#place or "q")', '2026-03-01'],
  ['LIST FROM "Birds/Wren"', 'Wren'],
  ['LIST FROM [[]]', 'Owl'],
  ['LIST FROM [[Wood]]', 'Owl, Wren'],
  ['LIST FROM [[Nowhere]]', 'Wren'],
  ['LIST FROM outgoing([[Wren]])', 'Owl, Wood'],
  ['LIST span WHERE span > 20 // large ones', 'Owl: 95'],
  ['LIST WITHOUT ID upper(file.name) FROM #bird SORT span DESC LIMIT 1', 'OWL'],
  ['LIST\nSORT length(file.inlinks) DESC, file.name DESC\nLIMIT 3', 'Wood, Wren, q'],
  ['LIST WHERE span * 2 = 30', 'Wren'],
  ['LIST WHERE home-range = [[Wood]]', 'Wren'],
  ['LIST WHERE contains(row["Home Range"], [[Wood]])', 'Wren'],
  ['LIST WHERE contains(file.outlinks, this.file.link)', 'Owl'],
  ['LIST WHERE contains(file.inlinks, [[Wren]])', 'Owl, Wood'],
  ['LIST WHERE contains(this.file.inlinks, file.link) OR file = this.file', 'Owl, q'],
  ['LIST WHERE file.day >= date(today) - dur(1 week)', '2026-03-01'],
  ['LIST WHERE any(file.tasks, (task) => !task.completed)', 'Wren'],
  ['LIST FROM #bird FLATTEN food GROUP BY food', 'insects, mice, spiders'],
  [
    'LIST length(rows) FROM #bird FLATTEN food AS dish GROUP BY dish WHERE length(rows) > 1',
    'insects: 2'
  ],
  ['TASK WHERE completed', 'Buy a ladder ✅ 2026-02-01, Ring it'],
  ['TASK WHERE completion = date(2026-02-01) AND span = 15', 'Buy a ladder ✅ 2026-02-01']
])('%s', async (query, expected) => {
  const {items, diagnostics} = await pageWith(block(query), notes)
  expect(items.join(', ')).toBe(expected)
  expect(diagnostics.filter(({path}) => path === 'q.md')).toEqual([])
})

test('a table has its columns, with a line for each item of a list and a dash for what is missing', async () => {
  const {rows} = await pageWith(
    block('TABLE span / 5, seen AS "First seen", food, song FROM "Birds"'),
    notes
  )
  expect(rows).toEqual([
    ['File', 'span / 5', 'First seen', 'food', 'song'],
    ['Owl', '19', '-', 'mice / insects', 'low / long'],
    ['Wren', '3', 'January 02, 2026', 'insects / spiders', 'loud']
  ])
})

test('tasks are grouped, keep their boxes and bring their children once', async () => {
  const {tree} = await pageWith(block('TASK GROUP BY file.link'), notes)
  expect(wordsOf(select('main > ul > li > strong a', tree))).toBe('Wren')
  expect(selectAll('input', tree).map(({properties}) => Boolean(properties.checked))).toEqual([
    false,
    true,
    true
  ])
  expect(wordsOf(select('li li li', tree))).toContain('Buy a ladder')
})

// Each line is an expression and what a page shows for it.
const expressions = String.raw`
[[Wren]].weight + [[Wren]].span → 24
[[Wren]].rest → 8 hours
[[Wren]].code → -
[[Wren]].mood → calm
[[Wren]].due → -
[[Wren]].file.tags → #bird, #bird/small, #field
[[Wren]].file.etags → #bird/small, #field
[[Wren]].file.aliases → Jenny
[[Wren]].file.outlinks → Wood, Owl, Nowhere
[[Wren]].file.folder + " " + [[Wren]].file.ext + " " + [[Wren]].file.path → Birds md Birds/Wren.md
[[Wren]].file.frontmatter.span → 15
[[Wren]].file.starred → false
length([[Wren]].file.lists) → 4
[[Wren]].file.tasks.status → , x, x
[[Wren]].file.tasks[0].due → April 01, 2026
[[Wren]].file.tasks[0].tags + list([[Wren]].file.tasks[0].blockId) → #field, count
[[Wren]].file.tasks.fullyCompleted → false, true, true
meta([[Wren]].file.tasks[0].section).subpath → Plans spring
[[Wren]].file.tasks[0].text → Count nests due April 01, 2026 #field
meta([[Wren#^count|it]]) → display: it, embed: false, path: Birds/Wren.md, subpath: count, type: block
1 + 2 * 3 - 8 % 5 → 4
"a" * 3 + 1 → aaa1
((x) => {EN: "English"}[x])("EN") → English
true or false and false → false
null < date(today) → true
date(now) → 3:30 PM - March 04, 2026
[date(sow), date(eom).day, date(tomorrow).weekday] → March 02, 2026, 31, 4
date(2026-03-04) - date(2025-01-01) → 1 year, 2 months, 3 days
(date(2026-03-04) - date(2026-03-01)).hours → 72
date("12/31/2022", "MM/dd/yyyy") + dur(1d 2h) → 2:00 AM - January 01, 2023
date([[2026-03-01]]).year → 2026
dateformat(striptime(date(now)), "yyyy-MM-dd HH:mm") → 2026-03-04 00:00
durationformat(dur("3 days 7 hours"), "d'd' hh'h'") → 3d 07h
localtime(date(2026-01-01T01:00+02:00)).hour → 23
[number("18 years"), number("hmm"), string(18) + 1, typeof(dur(1s))] → 18, -, 181, duration
[round(16.556, 2), trunc(-9.9), floor(-9.1), ceil(9.1)] → 16.56, -9, -10, 10
[min(3, 1), max(["a", "b"]), sum([1, 2]), product([2, 3]), average([1, 2]), sum([])] → 1, b, 3, 6, 1.5, -
[reduce([100, 20, 3], "-"), minby([1, 2], (k) => 0 - k), maxby([1, 2], (k) => k)] → 77, 2, 2
[contains("Hello", "Lo"), icontains("Hello", "Lo"), contains(["this"], "is"), econtains(["this"], "is")] → false, true, true, false
containsword(["word", "Words"], "Word") → true, false
extract({a: 1, "b": 2}, "b") + object("c", 3) → b: 2, c: 3
[sort([3, 1, 2]), reverse([1, 2]), unique([1, 3, 1]), slice([1, 2, 3], -2)] → 1, 2, 3, 2, 1, 1, 3, 2, 3
[nonnull([null, 1]), firstvalue([null, 2]), length(flat([1, [2, [3, 4]]]))] → 1, 2, 3
[all([1, 0]), any(true, false), none([1, 2], (x) => x = 0)] → false, true, true
join(map(filter([1, 2, 3], (x) => x > 1), (x) => x * 2), " + ") → 4 + 6
[regextest("\w+", "a b"), regexmatch("\w+", "a b"), regexreplace("Suite 10", "(\d+)", "No. $1")] → true, false, Suite No. 10
[replace("a.b", ".", "-"), lower(["A", "B"]), split("a  b", "\s+")] → a-b, a, b, a, b
[startswith("yes", "ye"), endswith("yes", "ye"), padleft("7", 3, "0"), padright("7", 2, "!")] → true, false, 007, 7!
[substring("hello", 2, 4), truncate("Hello there!", 8)] → ll, Hello...
[default([1, null], 3), ldefault(null, 3), choice(0, "yes", "no")] → 1, 3, 3, no
display("**Hello** [[Wren]]") + currencyformat(1234.5, "EUR") → Hello Wren€1,234.50
hash("a", "b") = hash("a", "b") and hash("a") != hash("b") → true
[link("Wren", "Jenny"), elink("example.com", "site")] → Jenny, site
`
  .trim()
  .split('\n')
  .map((line) => line.split(' → '))

test('the implicit fields, the operators and the functions have the values that the manual gives', async () => {
  const text = expressions.map(([source]) => `- \`= ${source}\``).join('\n')
  const {items, diagnostics} = await pageWith(text, {
    ...notes,
    '.obsidian/community-plugins.json': '["dataview"]'
  })
  expect(expressions.map(([source], index) => [source, items[index]])).toEqual(expressions)
  expect(diagnostics.filter(({path}) => path === 'q.md')).toEqual([])
})

test('inline fields are shown as Dataview shows them, and other code and brackets stay', async () => {
  const {tree} = await pageWith(
    'Kind:: owl\n\n[**due**:: 2026-04-01] (up:: [[Wood]]) (std::vector) `[a:: b]` `=SUM(A1)` `= 5` `=>` `$=`',
    notes
  )
  expect(selectAll('p', tree).map(wordsOf)).toEqual([
    'Kind:: owl',
    'due April 01, 2026 Wood (std::vector) [a:: b] =SUM(A1) = 5 => $='
  ])
  expect(select('.blocklink-field a', tree).properties.href).toBe('/wood/')
})

test('a heading that is an inline query gives the title, and no query reaches a description or search', async () => {
  const {site} = await pageWith(
    '---\nspan: 15\n---\n# `= this.file.name`\n\nWings of `= this.span` cm, by [[Wood]] and so on, for a long time, until the sentence is nearly as long as a backlink shows it and is then cut short in the middle of `= this.span + this.span + this.span` cm.',
    notes
  )
  expect(site['q/index.html']).toContain('<title>q</title>')
  expect(
    Object.keys(site).filter(
      (path) => /\.html$|search/.test(path) && /this\.(?:span|file)/.test(site[path])
    )
  ).toEqual([])
})

test("a note's values stay text, and a query's own strings are Markdown", async () => {
  const value = '<img src=x onerror=a> **b** | ![[Wood]] #c ^d) "e'
  const {rows, tree} = await pageWith(
    block(
      'TABLE WITHOUT ID v, "**" + v + "**", "[x](https://a.example/" + v + ")", "<i title=\\"" + v + "\\">y</i>" WHERE v'
    ),
    {
      'a.md': `---\nv: '${value.replace('![[Wood]] ', '')}'\n---`,
      'b.md': `---\nv: '${value}'\n---`,
      'Wood.md': 'Trees'
    }
  )
  const text = value.replace('![[Wood]] ', '')
  expect(rows[1]).toEqual([text, text, 'x', 'y'])
  expect(rows[2][0]).toBe(value.replace('![[Wood]]', 'Wood'))
  expect(selectAll('img, .blocklink-embed, .blocklink-tag', tree)).toEqual([])
  expect(select('td i', tree).properties.title).toBe(text)
  expect(selectAll('td > strong', tree)).toHaveLength(2)
})

test('a picture that a result shows is published, and no other that front matter names', async () => {
  const files = {
    'a.md': '---\ncover: "[[a.png]]"\nback: "[[b.png]]"\n---',
    'a.png': 'A',
    'b.png': 'B'
  }
  const {tree, site} = await pageWith(block('LIST embed(link(cover, "80")) WHERE cover'), files)
  expect(select('img', tree).properties).toMatchObject({src: '/a.png', width: 80})
  expect(Object.keys(site).filter((path) => path.endsWith('.png'))).toEqual(['a.png'])
})

test.each([
  ['LIST\nWHERE contians(a, 1)', '3:9 bad-query', 'There is no function "contians"'],
  ['TABLE a b', '2:11 bad-query', 'but found "b"'],
  ['LIST\nFROM Birds', '3:8 bad-query', 'Expected a #tag'],
  ['LIST\nWHERE file.name - 1', '3:3 bad-query', '"-" does not work on string and number'],
  ['LIST LIMIT "a"', '2:8 bad-query', 'LIMIT must be a number'],
  ['CALENDAR file.day', '2:11 unsupported-query', 'CALENDAR'],
  [`LIST${' FLATTEN [1,2,3,4,5,6,7,8,9,10]'.repeat(9)}`, '2:140 bad-query', '100,000 rows'],
  [`LIST WHERE regextest("(a+)+b", "${'a'.repeat(50)}")`, '2:8 bad-query', 'takes too long'],
  ['LIST "a" * 100000000', '2:8 bad-query', '10 million'],
  [`LIST ${'('.repeat(5000)}`, '2:108 bad-query', 'too long']
])('%.40s is a diagnostic with its place, and a placeholder', async (query, place, message) => {
  const {diagnostics, tree} = await pageWith(block(query).replace(/^/gm, '> '), {'a.md': 'A'})
  expect(places(diagnostics)).toEqual([`q.md:${place}`])
  expect(diagnostics[0].message).toContain(message)
  expect(wordsOf(tree)).toBe('q A Dataview query stands here. Its results are not published.')
})

test('a script is never run, and with the switch off all stays as it is written', async () => {
  const text = `\`$= dv.current().file.name\` [a:: b]\n\n${block('LIST')}`
  const on = await pageWith(text, {})
  expect(places(on.diagnostics)).toEqual(['q.md:1:1 unsupported-query'])
  expect(wordsOf(on.tree)).toBe('q (not published) a b q')
  const off = await pageWith(text, {'blocklink.config.json': '{"views": {"dataview": false}}'})
  expect(wordsOf(off.tree)).toBe('q $= dv.current().file.name [a:: b] LIST')
})

test("a file's times come from its front matter or else from Git, so a clone gives the same", async () => {
  const query = block('TABLE file.cday, file.mtime WHERE file.name != "q"')
  const root = folderOf({
    'old.md': 'Some words',
    'dated.md': '---\ncreated: 2001-02-03\n---',
    'q.md': query
  })
  const git = (date, ...args) =>
    execFileSync('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.com', ...args], {
      cwd: root,
      stdio: 'pipe',
      env: {...process.env, GIT_AUTHOR_DATE: `${date}T10:00:00+02:00`}
    })
  const commit = (date) => git(date, 'add', '-A') && git(date, 'commit', '-m', 'Edit')
  git('2020-01-01', 'init')
  commit('2020-01-01')
  writeFiles(root, {'old.md': 'Some other words'})
  commit('2021-01-01')
  git('2022-01-01', 'mv', 'old.md', 'new.md')
  commit('2022-01-01')

  const build = async (name, ...flags) => {
    const [clone, out] = [join(root, '..', name), join(root, '..', `${name}-site`)]
    git('2023-01-01', 'clone', '--no-local', ...flags, root, clone)
    const {diagnostics} = await publish({root: clone, out, target: 'markdown'})
    return {
      codes: diagnostics.map(({code}) => code),
      lines: readFolder(out)['q.md'].split('\n').slice(2, 4)
    }
  }
  expect(await build('whole')).toEqual({
    codes: [],
    lines: [
      '| [dated](./dated.md) | February 03, 2001 | 10:00 AM - January 01, 2020 |',
      '| [new](./new.md) | January 01, 2020 | 10:00 AM - January 01, 2021 |'
    ]
  })
  expect((await build('shallow', '--depth=1')).codes).toEqual(['shallow-history'])
})
