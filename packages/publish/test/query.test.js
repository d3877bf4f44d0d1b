import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {publish, watch} from '@blocklink/publish'
import fc from 'fast-check'
import {select, selectAll} from 'hast-util-select'
import MarkdownIt from 'markdown-it'
import {expect, onTestFinished, test} from 'vitest'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'
import {runs} from '../../../test/support/generate.js'
import {parse} from '../../../test/support/html.js'
import {places, published} from './support.js'

const notes = {
  'projects/alpha.md':
    '---\ntags: [Work]\naliases: [A1]\nstatus: open\nrank: 10\ndue: 2026-03-01\nowner: "[[ann]]"\nmeta: {size: 2}\n---\n# Alpha\n\nFirst [[beta]] [[beta]] [[secret]]. ^a\n\n## why\n\nSmall\n\n## Why\n\nBecause.\n\n- one\n- two\n',
  'projects/beta.md':
    '---\nstatus: done\nrank: 9\ndue: 2025-01-01\nowner: "[[secret|Boss]]"\n---\n# Beta\n\n#work #work/old [[q]]',
  'ann.md': '---\ntype: person\nkinds: [x]\n---\nAnn #work/old',
  'secret.md': '---\nprivate: true\nstatus: open\ntitle: CANARY\n---\n#work [[alpha]] [[q]] CANARY'
}
const block = (yaml) => `\`\`\`foam-query\n${yaml}\n\`\`\``
const placeholder = 'A Foam query stands here. Its results are not published.'
const bare = new MarkdownIt({html: true})
const textOf = (node) => node.value ?? node.children.map(textOf).join('')
const words = (node) => textOf(node).replace(/\s+/g, ' ').trim()

/** The page of `q.md` as a tree. The Markdown target's is read by a renderer that knows nothing of Blocklink. */
async function shown(text, {target = 'html', files = notes} = {}) {
  const result = await published({...files, 'q.md': text}, {target, base: '/'})
  const tree =
    target === 'html'
      ? select('main', parse(result.site['q/index.html']))
      : parse(bare.render(result.site['q.md']))
  const rows = selectAll('tr', tree).map((row) => selectAll('th, td', row).map(words))
  return {...result, tree, rows, items: selectAll('li', tree).map(words)}
}

test.each([
  ['filter: "*"', 'ann Alpha Beta q'],
  ['name: All', 'ann Alpha Beta q'],
  ['filter: "#work"', 'Alpha Beta'],
  ['filter: {tag: work/old}', 'ann Beta'],
  ['filter: "[[beta]]"', 'Alpha q'],
  ['filter: "/ph/"', 'Alpha'],
  ['filter: {path: "^/projects/"}', 'Alpha Beta'],
  ['filter: {title: "^B|^a"}', 'ann Beta'],
  ['filter: {type: person}', 'ann'],
  ['filter: {type: note, tag: "#work/old"}', 'Beta'],
  ['filter: {links_to: $current}', 'Beta'],
  ['filter: {links_from: $current}', ''],
  ['filter: {links_from: A1}', 'ann Beta'],
  ['filter: {links_to: "[[projects/beta|b]]"}', 'Alpha'],
  ['filter: {or: ["/ann/", {and: ["#work", {not: "#work/old"}]}]}', 'ann Alpha'],
  [`filter: {jexl: "resource.properties.status == 'open'"}`, 'Alpha'],
  [`filter: {jexl: "resource.properties.due > '2026'"}`, 'Alpha'],
  [`filter: {jexl: "'x' in resource.properties.kinds"}`, 'ann'],
  [`filter: {jexl: "('x' in resource.properties.kinds) == true"}`, 'ann'],
  [`filter: {jexl: "resource.tags|length > 1 && resource.title|upper == 'BETA'"}`, 'Beta'],
  [`filter: {jexl: "resource.backlinks|length == 0"}`, 'Alpha'],
  [`filter: {jexl: "resource.outlinks[.target.path == '/q.md']|length > 0"}`, 'Beta'],
  ['sort: title', 'Alpha ann Beta q'],
  ['sort: properties.rank ASC', 'Beta Alpha ann q'],
  ['sort: properties.rank desc', 'Alpha Beta ann q'],
  ['sort: properties.due', 'Beta Alpha ann q'],
  ['sort: backlink-count DESC\noffset: 1\nlimit: 2', 'ann q']
])('%j finds %s', async (yaml, titles) => {
  const {items, diagnostics, site} = await shown(block(yaml))
  expect(items.join(' ')).toBe(titles)
  expect(diagnostics.filter(({path}) => path === 'q.md')).toEqual([])
  expect(Object.keys(site).filter((path) => site[path].includes('CANARY'))).toEqual([])
})

test.each([
  ['', 'has no keys'],
  ['filter: [', 'YAML is wrong'],
  ['fliter: "#work"', 'Did you mean "filter"?'],
  ['filter: {tags: work}', 'Did you mean "tag"?'],
  ['filter: {expression: "true"}', 'no filter "expression"'],
  ['filter: #work', 'in quotes'],
  ['filter: [[alpha]]', 'in quotes'],
  ['filter:\n  tag: #work', 'in quotes'],
  ['filter: {}', 'must be a text or have keys'],
  ['filter: work', '"work" is no filter'],
  ['filter: {and: []}', 'not empty'],
  ['filter: {not: {links_to: none}}', 'no published note "none"'],
  ['filter: {or: ["*", "[[secret]]"]}', 'no published note "secret"'],
  ['filter: {not: "/(/"}', 'Invalid regular expression'],
  ['filter: {path: "^projects/"}', 'Write "^/projects/"'],
  ['filter: &a {not: *a}', /more than 500 filters|YAML is wrong/],
  ['filter: {jexl: "resource.title ==="}', 'Jexl is wrong'],
  ['filter: {jexl: "!resource.title|trim"}', 'Jexl is wrong'],
  ['filter: {jexl: "resource.propertes.a != 1"}', 'Did you mean "properties"?'],
  ['filter: {jexl: "!draft"}', 'no name "draft"'],
  ['select: [tittle]', 'Did you mean "title"?'],
  ['select: [constructor]', 'no field "constructor"'],
  ['select: [{field: title, link: 1}]', 'true or false'],
  ['sort: title DOWN', 'ASC or DESC'],
  ['sort: body', 'cannot be sorted'],
  ['limit: 0', '1 or more'],
  ['format: grid', 'list, table, count']
])('%j is a mistake', async (yaml, cause) => {
  const {tree, diagnostics} = await shown(`%%a%%\n\n> ${block(yaml).replaceAll('\n', '\n> ')}`)
  const own = diagnostics.filter(({path}) => path === 'q.md')
  expect(places(own)).toEqual(['q.md:3:3 bad-query'])
  expect(`${own[0].message} ${own[0].suggestion}`).toMatch(cause)
  expect(words(tree)).toBe(`q ${placeholder}`)
})

test('a slow regular expression is given up, once', async () => {
  const query = block('filter: {title: "^(a+)+$"}')
  const {diagnostics} = await shown(`${query}\n\n`.repeat(200), {
    files: {'a.md': `# ${'a'.repeat(60)}!`}
  })
  expect(diagnostics).toHaveLength(200)
  expect(diagnostics[0].message).toContain('takes too long')
})

test.each(['html', 'markdown'])('every field is shown in %s', async (target) => {
  const fields = Object.entries({
    title: 'Alpha',
    path: '/projects/alpha.md',
    filename: 'alpha',
    folder: '/projects',
    extension: '.md',
    type: 'note',
    tags: 'Work',
    aliases: 'A1',
    sections: 'Alpha, why, Why',
    blocks: 'a',
    'backlink-count': '0',
    'outlink-count': '3',
    'properties.due': '2026-03-01',
    'properties.meta': 'size: 2',
    'properties.meta.size': '2',
    'properties.none': '',
    'properties.owner': 'ann'
  })
  const {rows, tree} = await shown(
    block(`filter: /alpha/\nselect: [${fields.map(([name]) => name)}]`),
    {target}
  )
  expect(rows).toEqual([
    fields.map(([name]) => name.replace('properties.', '')),
    fields.map(([, value]) => value)
  ])
  expect(selectAll('a', tree).map(({properties}) => properties.href)).toEqual([
    '/projects/alpha/',
    '/ann/'
  ])
})

test('formats, labels and links', async () => {
  const text = async (yaml) => words((await shown(block(yaml))).tree).slice(2)
  expect(await text('format: count')).toBe('4 notes')
  expect(await text('format: count\nlimit: 1')).toBe('1 note')
  expect(await text('filter: "#none"\nformat: table')).toBe('No results')
  expect(await text('filter: /beta/\nformat: table')).toBe('title path Beta /projects/beta.md')
  expect(await text('filter: /beta/\nformat: list\nselect: [title, properties.owner]')).toBe(
    'Beta · Boss'
  )
  const {rows, tree} = await shown(
    block(
      'filter: /beta/\nselect: [{field: title, link: false, label: A|B}, {field: filename, link: true}]'
    )
  )
  expect(rows).toEqual([
    ['A|B', 'filename'],
    ['Beta', 'beta']
  ])
  expect(selectAll('a', tree).map(words)).toEqual(['beta'])
})

test.each(['html', 'markdown'])('Markdown fields keep their blocks in %s', async (target) => {
  const table = await shown(
    `- ${block('filter: "#work"\nselect: [title, "section[Why]", content]').replaceAll('\n', '\n  ')}\n  ^t\n- After`,
    {target}
  )
  const [, why, content] = selectAll(
    'li [id="^t"] tbody tr:first-child td, li table[id="^t"] tbody tr:first-child td',
    table.tree
  )
  expect(selectAll('p, li', why).map(words)).toEqual(['Because.', 'one', 'two'])
  expect(selectAll('h1, h2', content).map(words)).toEqual(['why', 'Why'])
  expect(select('a', content).properties.href).toBe('/projects/beta/')
  expect(table.rows[2].slice(0, 2)).toEqual(['Beta', ''])
  expect(table.items.at(-1)).toBe('After')

  const list = await shown(`# Q\n\n${block('filter: /beta|q/\nselect: [body]')}`, {target})
  expect(selectAll('li h1', list.tree).map(words)).toEqual(['Beta'])
  expect(list.items.at(-1)).toBe('Q')
  expect(places(list.diagnostics).filter((place) => place.startsWith('q'))).toEqual([])
})

test('results are a block of their own, which a marker names and an embed shows', async () => {
  const query = block('filter: {links_to: $current}')
  const {tree, site, json} = await shown(`- a\n${query}\n${query}\n^r\n\n* b`, {
    files: {...notes, 'e.md': '![[q#^r]]'}
  })
  expect(selectAll('ul', tree).map(words)).toEqual(['a', 'e Beta', 'e Beta', 'b'])
  expect(select('[id="^r"]', tree).tagName).toBe('ul')
  expect(selectAll('.blocklink-embed li', parse(site['e/index.html'])).map(words)).toEqual([
    'e',
    'Beta'
  ])
  expect(json('graph').edges.filter(({from}) => from === 'q.md')).toEqual([])
  expect(Object.keys(site).filter((path) => site[path].includes('links_to'))).toEqual([])
})

test.each(['\n^r', '\n\n^r', '\n^r\n\nAfter'])(
  'the marker in %j names the whole list',
  async (rest) => {
    const {tree} = await shown(block('limit: 2') + rest)
    expect(selectAll('ul[id="^r"] > li', tree).map(words)).toEqual(['ann', 'Alpha'])
  }
)

test('an embed among the results that cannot be shown is reported at its query', async () => {
  const files = {
    'a.md': '![[q]]',
    'blocklink.config.json': '{"version": 1, "limits": {"embedCount": 1}}',
    'b.md': 'B',
    'c.md': 'C'
  }
  const {diagnostics} = await shown(`Top\n\n${block('filter: /[bc]/\nselect: [body]')}`, {files})
  expect(places(diagnostics)).toEqual(['q.md:3:1 limit'])
})

test('a title or property is shown as it is, whatever it holds', async () => {
  const pieces = [
    '#a',
    ' ',
    '^b',
    '[[ann]]',
    '|',
    '*',
    '_',
    '`',
    '<b>',
    '&amp;',
    '$',
    '==',
    '\\',
    '- ',
    '1. ',
    '!',
    '>',
    ':a',
    '~~',
    '[x] ',
    'w',
    '+',
    '(',
    ')'
  ]
  const text = fc
    .array(fc.constantFrom(...pieces), {minLength: 1})
    .map((parts) => `${parts.join('')}w`.replace(/ +/g, ' ').trim())
  const property = fc.asyncProperty(
    text,
    fc.constantFrom('html', 'markdown'),
    async (value, target) => {
      const files = {
        'a (1) #2.md': `---\ntitle: ${JSON.stringify(value)}\np: ${JSON.stringify(value)}\n---\n`
      }
      const queries = ['select: [title, properties.p]', 'select: [properties.p]'].map((yaml) =>
        block(`filter: /a/\n${yaml}`)
      )
      const {rows, items, tree} = await shown(queries.join('\n'), {files, target})
      expect([rows[1], items]).toEqual([[value, value], [value]])
      expect(selectAll('a', tree).map(({properties}) => properties.href)).toEqual(['/a-1-2/'])
    }
  )
  await fc.assert(property, runs(30))
})

test('JavaScript is never run, and an example of a query stays code', async () => {
  const example = '````md\n```foam-query\n```\n````'
  const {site, diagnostics} = await published({
    'a.md': `- \`\`\`foam-query-js\n  render(1)\n  \`\`\`\n  Text\n\n${example}`
  })
  expect(site['a.md']).toBe(`- > *${placeholder}*\n\n  Text\n\n${example}`)
  expect(places(diagnostics)).toEqual(['a.md:1:3 unsupported-query'])
})

test('results stay fresh while watching, in embeds too', async () => {
  const root = folderOf({
    'q.md': block('filter: "#x"\nselect: [title, body]'),
    'e.md': '![[q]]',
    'a.md': 'One #x'
  })
  const [out, fresh] = ['site', 'fresh'].map((name) => join(root, '..', name))
  const watcher = await watch({root, out, target: 'markdown'})
  onTestFinished(watcher.close)
  for (const [change, expected] of [
    [() => writeFiles(root, {'b.md': 'Two #x'}), /One.*Two/s],
    [() => writeFiles(root, {'a.md': 'Three #x'}), /Three.*Two/s],
    [() => writeFiles(root, {'b.md': '---\nprivate: true\n---\nTwo #x'}), /^(?!.*Two)/s],
    [() => rmSync(join(root, 'a.md')), /No results/]
  ]) {
    change()
    await expect.poll(() => readFolder(out)['e.md'], {timeout: 30_000}).toMatch(expected)
    await publish({root, out: fresh, target: 'markdown'})
    await expect.poll(() => readFolder(out)).toEqual(readFolder(fresh))
  }
})

test.each([
  [`filter: {jexl: "resource.properties.due < '2027'"}`, 'a'],
  ['filter: {jexl: "resource.tags.length > 2"}', 'b'],
  ['filter: "#bird"\nsort: properties.size', 'c a b'],
  ['filter: "#bird"\nsort: properties.wing span DESC', 'b a c']
])('%j has no plausible wrong result', async (yaml, expected) => {
  const files = {
    'a.md': '---\ndue: 2026-01-01\nsize: "1.25"\nwing span: 1\n---\n#bird',
    'b.md': '---\ndue:\nsize: "1.5"\nwing span: 2\n---\n#bird #x #y',
    'c.md': '---\ndue: ""\nsize: "-2"\n---\n#bird'
  }
  expect((await shown(block(yaml), {files})).items.join(' ')).toBe(expected)
})
