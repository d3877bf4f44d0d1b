// Quartz's published plugins, run as its core runs them: see examples/quartz/pipeline.js.
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {selectAll} from 'hast-util-select'
import {beforeAll, describe, expect, test} from 'vitest'
import {launch, openPage, serve} from '../support/browser.js'
import {fixtures} from '../support/fixtures.js'
import {blocksOf, faultsOf, linksOf, parse, squeeze, textOf} from '../support/html.js'
import {siteFaults} from '../support/site.js'
import {expectBlockLinksToLand, filesWith} from './support/example.js'
import {installExample, newNode} from './support/project.js'

/** Runs in the project. A job is a folder, with changes to the configuration by a plugin's name. */
const runner = `
import {readFileSync, writeFileSync} from 'node:fs'
import {toHtml} from 'hast-util-to-html'
import {parse} from 'yaml'
import {configure, parseFolder} from './pipeline.js'
import {transclude} from './transclude.js'

const results = {}
const configs = new Map()
for (const [name, {folder, changes}] of Object.entries(JSON.parse(readFileSync('jobs.json')))) {
  const key = JSON.stringify(changes)
  if (!configs.has(key)) {
    const config = parse(readFileSync('quartz.config.yaml', 'utf8'))
    for (const entry of config.plugins) Object.assign(entry, changes[entry.source.split('/').at(-1)])
    configs.set(key, await configure(config))
  }
  const result = (results[name] = {log: [], pages: {}})
  console.warn = (line) => result.log.push(line)
  try {
    const {pages} = await parseFolder(folder, configs.get(key))
    for (const [original, {data}] of pages) {
      const tree = structuredClone(original)
      transclude(tree, data.slug, pages.map(([, file]) => file.data))
      result.pages[data.slug] = {
        html: toHtml(tree),
        blocks: Object.fromEntries(Object.entries(data.blocks ?? {}).map(([id, node]) => [id, toHtml(node)])),
        hasAst: data.htmlAst === original,
        toc: data.toc,
        description: data.description,
        text: data.text
      }
    }
  } catch (error) {
    result.error = error.message
  }
}
writeFileSync('results.json', JSON.stringify(results))
`

const obsidian = (options) => ({'obsidian-flavored-markdown': {options}})
const setups = {
  'as in the example': {},
  'before all plugins': {'quartz-blocklink': {order: 1}},
  'after all plugins': {'quartz-blocklink': {order: 1000}},
  'with the strict preset': obsidian({preset: 'strict'}),
  'without parseBlockReferences': obsidian({parseBlockReferences: false})
}

/** The fixtures whose answer is another in Quartz, with the right one there. */
const inQuartz = {
  'a callout is wrapped': {select: {'div.blocklink-block[id="^c"] > .callout': ['Note Hi']}},
  // Quartz trims a file, and the indentation of its first line with it.
  'indented code': {page: 'Lead\n\n    f()\n\n^c'},
  // Its default parser wants the leading pipe in all rows of a table or in none.
  'a row that starts with a caret is a row': {page: 'k | v\n-- | --\n^a | b'},
  // It adds a `span` of its own to a heading.
  'a heading keeps the slug of its text': {select: {'h2#method > span[id]': ['']}}
}

// Quartz's links and embeds need its own form of id, so there is no `idPrefix`.
const anchors = fixtures
  .filter(({title, options}) => title.startsWith('anchors: ') && !options?.idPrefix)
  .map((fixture) => ({...fixture, ...inQuartz[fixture.name]}))

const notes = {
  'source.md': [
    '## Method ^method',
    'First words. ^Big--T',
    '## Other\n^other',
    '- Dry ^dry\n  - flour\n- Wet\n^list',
    '$$\nx^2\n$$\n^math',
    '```mermaid\ngraph TD\n```\n^chart',
    '> [!tip] Title\n> Body\n^tip',
    '> [!note] Only a title ^title',
    '> [!note]\n> ^bare',
    '- [x] Done ^task',
    '![[leaf]] ^embed',
    '> Quote',
    'Press \\^C',
    '[[#^BIG--t]]'
  ].join('\n\n'),
  'links.md': [
    '[[source#^Method]] [[source#Method]] [a](source.md#^dry) [b][r] [c](https://example.com/#^Up)',
    '> [!note] [[source#^tip]]',
    '[r]: source.md#%5Elist'
  ].join('\n\n'),
  'leaf.md': 'Leaf text',
  'page.md': ['#^method', '#^BIG--T', '#^dry', '#^list', '#^tip', '#^embed', '#Method']
    .map((fragment) => `![[source${fragment}]]`)
    .concat('![[leaf]]', '[[source#^Dry|link]]')
    .join('\n\n'),
  'draft.md': '---\ndraft: true\n---\n\n# CANARY ^x\n\n[[CANARY]]',
  'private/hidden.md': 'CANARY ^x',
  'locked.md': '---\npassword: word\n---\n\nCANARY ^x',
  'marked.md': '---\nprivate: true\n---\n\nMarked ^x',
  'nosy.md': ['draft', 'hidden', 'locked', 'marked']
    .map((name) => `![[${name}#^x]]\n\n![[${name}]]`)
    .join('\n\n')
}

const faulty = {
  'a.md': '\n\nOne ^d\n\nTwo ^d\n\n[[b#^tee]] [[gone]] %%[[unseen]]%%\n\n![[b]]',
  'trips/c.md': '[[tags/tea]] [[Trips]] [[trips/]]',
  'b.md': '^top\n\nTea ^tea'
}

const plain = {
  'index.md':
    '---\ntitle: Home\ntags: [a]\n---\n\n## A -- b\n\n[b](sub/b.md#same-1) ![p](p.png) x^2 ==y== #tag[^n]\n\n[^n]: Note',
  'sub/b.md':
    '## Same\n\n## Same\n\n> [!tip]- Title\n> $a^b$\n\n- [ ] task\n\n| a |\n| - |\n| b |\n\n```js\na ^b\n```\n\n<details>c</details>',
  'p.png': ''
}

let project
let results

beforeAll(async () => {
  project = await installExample('quartz', await newNode())
  const jobs = {}
  const add = (name, files, changes) => {
    const folder = join('cases', String(Object.keys(jobs).length))
    for (const [path, text] of Object.entries(files)) {
      const file = join(project.folder, folder, path)
      mkdirSync(dirname(file), {recursive: true})
      writeFileSync(file, text)
    }
    jobs[name] = {folder, changes}
  }
  for (const [setup, changes] of Object.entries(setups)) {
    add(setup, notes, {...changes, 'encrypted-pages': {options: {iterations: 1000}}})
    for (const {name, page, files} of anchors)
      add(`${setup}: ${name}`, {...files, 'page.md': page}, changes)
  }
  add('alone', notes, {'quartz-blocklink': {enabled: false}, 'encrypted-pages': {enabled: false}})
  add('plain', plain, {})
  add('plain alone', plain, {'quartz-blocklink': {enabled: false}})
  add('faulty', faulty, {})
  add('strict', faulty, {'quartz-blocklink': {options: {strict: true}}})
  add(
    'opt-in',
    {'a.md': '---\npublish: true\n---\n\n![[b#^x]]', 'b.md': 'CANARY ^x\n\n[[CANARY]]'},
    {'explicit-publish': {enabled: true}}
  )
  writeFileSync(join(project.folder, 'jobs.json'), JSON.stringify(jobs))
  writeFileSync(join(project.folder, 'run.js'), runner)
  await project.run('node run.js')
  results = JSON.parse(readFileSync(join(project.folder, 'results.json'), 'utf8'))
})

/** A page without what Quartz adds to every block of a kind. */
function contentOf(html) {
  const tree = parse(html)
  const drop = (node) => node.parent.children.splice(node.parent.children.indexOf(node), 1)
  selectAll('a[role=anchor]', tree).forEach(drop)
  for (const node of selectAll('figure[data-rehype-pretty-code-figure]', tree)) node.tagName = 'pre'
  return tree
}

const codesOf = (log) => log.map((line) => line.split(' ')[2])

test('notes with no marker or wikilink are the same with the plugin and without', () => {
  expect(Object.keys(results.plain.pages)).toEqual(['index', 'sub/b'])
  expect(results.plain).toEqual(results['plain alone'])
})

describe.each(Object.keys(setups))('%s', (setup) => {
  test.each(anchors.map((fixture) => [fixture.name, fixture]))('%s', (name, fixture) => {
    const {pages, log, error} = results[`${setup}: ${name}`]
    expect(error).toBeUndefined()
    const {html, blocks} = pages.page
    const tree = contentOf(html)

    expect(faultsOf(tree), html).toEqual([])
    if ('text' in fixture) expect(textOf(tree), html).toBe(squeeze(fixture.text))
    for (const text of fixture.has ?? []) expect(html).toContain(text)
    if (fixture.blocks) {
      const expected = Object.entries(fixture.blocks).map(([id, [tag, text]]) => [
        id,
        [tag, squeeze(text)]
      ])
      expect(blocksOf(tree), html).toEqual(Object.fromEntries(expected))
      expect(Object.keys(blocks).sort()).toEqual(Object.keys(fixture.blocks).sort())
      for (const [id, [, text]] of expected) expect(textOf(parse(blocks[id]))).toBe(text)
    }
    if (fixture.links) {
      const hrefs = linksOf(tree).map(([, href]) => href)
      expect(hrefs).toEqual(fixture.links.map(([, href]) => href))
    }
    for (const [selector, texts] of Object.entries(fixture.select ?? {}))
      expect(selectAll(selector, tree).map(textOf), html).toEqual(texts.map(squeeze))
    expect(new Set(codesOf(log))).toEqual(new Set(fixture.diagnostics))
    if (fixture.places) expect(log.map((line) => line.split(' ')[1])).toEqual(fixture.places)
  })

  test('Quartz finds blocks, sections and notes to embed', () => {
    const {page, source} = results[setup].pages
    expect(source.hasAst).toBe(true)
    expect(selectAll('.transclude', parse(page.html)).map(textOf)).toEqual(
      [
        'Method',
        'First words.',
        'Dry flour',
        'Dry flour Wet',
        'Title Body',
        'Leaf text',
        'Leaf text',
        'Method First words.',
        'Leaf text'
      ].map(squeeze)
    )
  })

  test("ids survive Quartz's math, diagrams, callouts and tasks", () => {
    const {blocks} = results[setup].pages.source
    expect(blocks.math).toContain('class="katex')
    expect(blocks.chart).toContain('class="mermaid"')
    expect(blocks.tip).toContain('data-callout="tip"')
    expect(blocks.title).toContain('data-callout="note"')
    expect(blocks.bare).toContain('data-callout="note"')
    expect(blocks.task).toMatch(/^<li.*checkbox.*Done/s)
  })

  test('a block link keeps its caret, and no other link changes', () => {
    const {html} = results[setup].pages.links
    expect(linksOf(parse(html)).map(([, href]) => href)).toEqual([
      './source#^method',
      './source#method',
      './source#^dry',
      './source#^list',
      'https://example.com/#^Up',
      './source#^tip'
    ])
    expect(html).not.toContain('blocklink')
    // Quartz's core makes the link to an embed's origin from this one.
    expect(results[setup].pages.nosy.html).toContain('href="./draft#^x"')
  })

  test('links ignore the case of an id', () => {
    const {page, source} = results[setup].pages
    expect(linksOf(parse(page.html))).toContainEqual(['link', './source#^dry'])
    expect(linksOf(parse(source.html)).at(-1)[1]).toBe('#^big--t')
    expect(source.html).toContain('id="^big--t"')
  })

  test('no marker is in a slug, the contents list, the description or the search text', () => {
    const {toc, html, description, text} = results[setup].pages.source
    expect(toc.map(({text, slug}) => [text, slug])).toEqual([
      ['Method', 'method'],
      ['Other', 'other']
    ])
    expect(selectAll('h2', parse(html)).map(({properties}) => properties.id)).toEqual([
      'method',
      'other'
    ])
    expect(description).toMatch(/^Method First words\. Other Dry/)
    expect(text.match(/(?<=\s)\^[\w-]+/g)).toEqual(
      ['^C', '^BIG'].map((id) => expect.stringContaining(id))
    )
  })

  test('nothing of a private or encrypted note is embedded or logged', () => {
    const {pages, log} = results[setup]
    expect(JSON.stringify(results[setup])).not.toContain('CANARY')
    expect(pages.nosy.html).not.toContain('Marked')
    expect(codesOf(log)).toEqual(Array(6).fill('private-target'))
  })
})

test('Quartz alone misses headings and items with children, and gives a list to its last item', () => {
  const {blocks, toc} = results.alone.pages.source
  expect(blocks).not.toHaveProperty('method')
  expect(blocks).not.toHaveProperty('dry')
  expect(blocks.list).toMatch(/^<li/)
  expect(toc[0].text).toContain('^method')
})

test('Quartz alone drops the caret from a link to another note', () => {
  expect(linksOf(parse(results.alone.pages.page.html))).toContainEqual(['link', './source#dry'])
})

test('diagnostics are logged once, at their place in the file', () => {
  expect(results.faulty.log).toEqual([
    expect.stringMatching(/^\[blocklink] a\.md:5:5 duplicate-block /),
    expect.stringMatching(/^\[blocklink] a\.md:7:1 missing-block .*Did you mean \^tea\?/),
    expect.stringMatching(/^\[blocklink] a\.md:7:12 missing-note /),
    expect.stringMatching(/^\[blocklink] b\.md:1:1 orphan-anchor /)
  ])
})

test('strict fails the build', () => {
  expect(results.strict.error).toMatch(/^a\.md:5:5 duplicate-block .*\na\.md:7:1 missing-block/)
})

test("a note that one of Quartz's filters drops is private", () => {
  expect(codesOf(results['opt-in'].log)).toEqual(['private-target'])
  expect(JSON.stringify(results['opt-in'])).not.toContain('CANARY')
})

describe('the example', () => {
  let out
  let log

  beforeAll(async () => {
    out = join(project.folder, 'public')
    log = await project.run('npm run build')
  })

  test('has its embeds, and no dead link, marker, draft or diagnostic', () => {
    // Quartz leaves the footnotes of an embedded block behind.
    const faults = siteFaults(out).filter((fault) => !fault.includes('#user-content-fn-gluten'))
    expect(faults).toEqual([])
    expect(filesWith(out, '10 g salt')).toContain('index.html')
    expect(filesWith(out, 'surprise cake')).toEqual([])
    expect(log).not.toContain('[blocklink]')
  })

  test('block links land on their blocks', () => expectBlockLinksToLand(out))

  test("the highlight follows a router that moves as Quartz's does", async () => {
    const site = await serve(out)
    const browser = await launch()
    try {
      const page = await openPage(browser)
      await page.goto(`${site.url}recipes/flatbread#^rest`)
      const lit = await page.evaluate(() => {
        history.pushState({}, '', '#%5Etimes')
        document.dispatchEvent(new CustomEvent('nav'))
        return [...document.querySelectorAll('body *')]
          .filter((element) => getComputedStyle(element).boxShadow !== 'none')
          .map(({id}) => id)
      })
      expect(lit).toEqual(['^times'])
    } finally {
      await browser.close()
      site.close()
    }
  })
})
