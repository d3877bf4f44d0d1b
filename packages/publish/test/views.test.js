// What Dataview, Bases and Canvas have in common: privacy, all targets, and running again only when needed.
import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {publish} from '@blocklink/publish'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'
import {runs} from '../../../test/support/generate.js'
import {LiveSite} from '../dist/live/site.js'
import {globals} from '../dist/query/bases/functions/globals.js'
import {methodNames} from '../dist/query/bases/functions/methods.js'
import {functions} from '../dist/query/dataview/functions/index.js'
import {published} from './support.js'

const targets = ['html', 'markdown', 'starlight', 'hugo']
const fence = (language, source) => `\`\`\`${language}\n${source}\n\`\`\`\n\n`
const canvasOf = (...nodes) =>
  JSON.stringify({
    nodes: nodes.map((node, id) => ({
      id: String(id),
      x: 0,
      y: 100 * id,
      width: 9,
      height: 9,
      ...node
    })),
    edges: nodes.map((_, id) => ({fromNode: '0', toNode: String(id), label: 'to %%CANARY%%'}))
  })

const hidden = {
  'CANARY.md':
    '---\nprivate: true\naliases: [alias]\nkey: CANARY\n---\n#tag #CANARY [[open]] [[q]]\n\nfield:: CANARY\n\n- [ ] CANARY ^b',
  'CANARY/a.png': 'CANARY',
  'blocklink.config.json': '{"exclude": ["CANARY/"]}',
  'open.md': `---
up: "[[CANARY|shown]]"
down: "[shown](CANARY.md)"
text: "see [[CANARY#CANARY|shown]] %%CANARY%%"
other: "[[alias]]"
cover: "[[CANARY/a.png|shown]]"
---
#tag %% #CANARY secret:: CANARY %% [[alias]] [shown](CANARY.md) ![[CANARY|shown]]

field:: [[CANARY|shown]] %%CANARY%%
[list:: [[CANARY|shown]], [[alias]]]

- [ ] Ask [[CANARY|shown]] and [shown](CANARY.md) %%CANARY%%
%%
- [ ] CANARY
%%`
}
const subjects = [
  'up',
  'down',
  'text',
  'other',
  'cover',
  'field',
  'list',
  'file.outlinks',
  'file.tasks.text'
]

test.each(targets)('no field, function or card brings what is private into %s', async (target) => {
  const fileFields =
    'name folder path link size tags etags inlinks outlinks aliases lists tasks frontmatter day'
  const dataview = [
    ...[
      'LIST',
      'LIST FROM #tag',
      'LIST FROM [[]]',
      'LIST FROM outgoing([[alias]])',
      'LIST FROM [[alias]]',
      'TASK'
    ],
    ...fileFields
      .split(' ')
      .map((field) => `TABLE file.${field}, [[alias]].file.${field}, other.file.${field}`),
    ...subjects.map(
      (subject) => `TABLE ${subject}, ${subject}.key, replace(string(${subject}), "[", "")`
    ),
    ...Object.keys(functions).flatMap((name) =>
      ['up', 'text', 'other'].map((key) => `LIST ${name}(${key}) FROM "open"`)
    )
  ]
  const formulas = [
    ...['links', 'embeds', 'backlinks', 'tags', 'properties'].map(
      (field) => `file.${field}.toString().split("[")`
    ),
    ...Object.keys(globals).flatMap((name) =>
      ['up', 'other', 'cover', '"alias"'].map((key) => `${name}(${key})`)
    ),
    ...methodNames.flatMap((name) =>
      ['up', 'text', 'other', 'note'].map((key) => `${key}.${name}()`)
    ),
    'other.asFile().properties'
  ]
  const base = {
    formulas: {...formulas},
    views: [
      {type: 'table', order: formulas.map((_, index) => `formula.${index}`)},
      {type: 'cards', image: 'cover', filters: 'file.ext != ""', order: ['file.path']}
    ]
  }
  const {site, diagnostics} = await published(
    {
      ...hidden,
      'q.md': `${dataview.map((query) => fence('dataview', query)).join('')}${fence('base', JSON.stringify(base))}![[Map.canvas]]`,
      'Map.canvas': canvasOf(
        {type: 'text', text: 'Harbour %%CANARY%% [[CANARY|shown]] ![[alias]] ![[alias#^b]]'},
        {type: 'text', text: '[shown](CANARY.md)\n%% CANARY'},
        {type: 'file', file: 'CANARY.md', subpath: '#CANARY'},
        {type: 'file', file: 'CANARY/a.png'},
        {type: 'group', label: 'All %%CANARY%%', background: 'CANARY/a.png'},
        {type: 'text', text: fence('dataview', 'LIST field')}
      )
    },
    {target}
  )
  // The Markdown targets copy a note's own front matter.
  const texts = Object.entries(site).map(
    ([path, text]) => path + text.replace(path.endsWith('open.md') ? /^---.*?\n---/s : /^/, '')
  )
  expect(texts.flatMap((text) => text.match(/.{0,40}canary.{0,20}/gi) ?? [])).toEqual([])
  // The queries must have run, or the test would show nothing.
  const page = site[Object.keys(site).find((path) => /(?:^|\/)q(?:\.md|\/index\.html)$/.test(path))]
  for (const words of ['Ask shown and shown', 'see shown', 'Harbour', 'blocklink-cards'])
    expect(page).toContain(words)
  expect(
    diagnostics.filter(
      ({message}) => /Expected|no function "/.test(message) && !/has no function/.test(message)
    )
  ).toEqual([])
})

test('a query runs again only when something that it has read has changed', async () => {
  const root = folderOf({
    'a.md': '---\nsize: 1\n---\n#tag',
    'b.md': 'B',
    'sizes.md': fence('dataview', 'LIST size FROM #tag'),
    'mentions.md': fence('dataview', 'LIST file.inlinks WHERE file.name = this.file.name'),
    'shelf.md': '![[Shelf.base]]',
    'Shelf.base': 'filters: file.hasLink(this)',
    'foam.md': fence('foam-query', 'filter: "#tag"\nselect: [filename]')
  })
  const site = await LiveSite.open({root, cache: false})
  const {vault, results} = site.reader
  const runsAfter = (files) => {
    const before = results.runs
    writeFiles(root, files)
    for (const path of Object.keys(files)) vault.set(path)
    site.update()
    return results.runs - before
  }
  expect(runsAfter({})).toBe(4)
  expect(runsAfter({'a.md': '---\nsize: 1\n---\n#tag More words'})).toBe(0)
  expect(runsAfter({'b.md': '---\nsize: 5\n---\n[[a]]'})).toBe(0)
  expect(runsAfter({'a.md': '---\nsize: 2\n---\n#tag'})).toBe(1)
  expect(runsAfter({'b.md': '[[mentions]]'})).toBe(1)
  expect(runsAfter({'b.md': '[[mentions]] #tag'})).toBe(2)
  expect(runsAfter({'Shelf.base': 'filters: size'})).toBe(1)
})

const texts = [
  ...['', '#tag', '[[a]] [[b]]', 'size:: 3', '- [ ] Task [[c]]', '![[a]]', '![[b]] ![[p.png]]'],
  ...[
    '---\nsize: 2\n---\n[[c]]',
    '---\nprivate: true\n---\n#tag',
    '---\npermalink: moved\n---',
    '---\npic: "[[p.png]]"\n---'
  ],
  ...['![[M.canvas]]', '[[M.canvas]]', '![[S.base]]', '[[S.base]]', '`= [[b]].size`'],
  ...[
    'LIST size FROM #tag',
    'TASK',
    'LIST embed(pic) WHERE pic',
    'LIST file.inlinks WHERE file = this.file',
    'LIST file.outlinks'
  ].map((query) => fence('dataview', query))
]
const edit = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(
      fc.constantFrom('a.md', 'b.md', 'c.md'),
      fc.constantFrom(undefined, ...texts)
    )
  },
  fc.tuple(
    fc.constant('S.base'),
    fc.constantFrom(undefined, 'filters: size', 'filters: file.hasLink(this)')
  ),
  fc.tuple(
    fc.constant('M.canvas'),
    fc.constantFrom(
      undefined,
      canvasOf({type: 'file', file: 'b.md'}),
      canvasOf({type: 'text', text: '[[S.base]] [[a]] `= [[a]].size`'})
    )
  )
)

test('after any edits, a cached build and a served site have what a fresh build has', async () => {
  const property = fc.asyncProperty(
    fc.array(edit, {minLength: 6, maxLength: 9}),
    fc.constantFrom(...targets),
    async (edits, target) => {
      const root = folderOf({
        'p.png': 'P',
        'a.md': '![[M.canvas]] ![[S.base]]',
        'S.base': '',
        'M.canvas': canvasOf({type: 'file', file: 'c.md'})
      })
      const [cached, fresh] = ['cached', 'fresh'].map((name) => join(root, '..', name))
      const live = target === 'html' ? await LiveSite.open({root, cache: false}) : undefined
      for (const [path, text] of edits) {
        if (text === undefined) rmSync(join(root, path), {force: true})
        else writeFiles(root, {[path]: text})
        rmSync(fresh, {recursive: true, force: true})
        const one = await publish({root, out: cached, target})
        const other = await publish({root, out: fresh, target, cache: false})
        const expected = readFolder(fresh)
        expect(readFolder(cached)).toEqual(expected)
        expect(one.diagnostics).toEqual(other.diagnostics)
        live?.reader.vault[text === undefined ? 'delete' : 'set'](path)
        live?.update()
        for (const file of Object.keys(expected).filter((name) => live && name.endsWith('.html')))
          expect(String((await live.find(file))?.bytes), file).toBe(expected[file])
      }
    }
  )
  await fc.assert(property, runs(16))
})
