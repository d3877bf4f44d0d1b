// After any series of changes, a site that is made from what an earlier run left is what a cold run makes.
import {createHash} from 'node:crypto'
import {existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync} from 'node:fs'
import {dirname, join, relative} from 'node:path'
import {publish} from '@blocklink/publish'
import fc from 'fast-check'
import {afterEach, expect, test, vi} from 'vitest'
import {folderOf, writeFiles} from '../../../test/support/folder.js'
import {runs} from '../../../test/support/generate.js'
import {LiveSite} from '../dist/live/site.js'
import {Publisher} from '../dist/publisher.js'

const one = (...values) => fc.constantFrom(...values)
const notePaths = [
  'tea.md',
  'milk.md',
  'pot.md',
  'Tea.md',
  'sub/tea.md',
  'sub/index.md',
  'sub.md',
  'teas.md',
  '404.md'
]
const otherPaths = ['p.png', 'sub/p.png', 'pot.svg', 'milk']

const name = one('tea', 'tea', 'milk', 'milk', 'pot', 'sub', 'sub/tea', 'cha', 'teaz', 'p.png', '')
const reference = fc
  .tuple(name, one('', '', '#^a', '#^b', '#One', '#two', '#raw'))
  .map((parts) => parts.join(''))
const block = fc.oneof(
  {weight: 3, arbitrary: reference.map((text) => `See [[${text}]].`)},
  {weight: 3, arbitrary: reference.map((text) => `![[${text}]]`)},
  {
    weight: 6,
    arbitrary: one(
      ...[
        'Green leaves ^a',
        'Black leaves ^a',
        'Water ^b',
        '# One',
        '# Other',
        '## Two',
        '#drink/hot',
        '%%unsaid%%'
      ],
      ...[
        '<img src="p.png"> ^b',
        '<a id="raw" href="milk.md">raw</a>',
        '[go](../tea.md#one)',
        '![](p.png)'
      ],
      '```foam-query\nfilter: "#drink/hot"\n```',
      '```foam-query\nfilter:\n  links_to: "$current"\nselect: [title, body]\n```',
      // The outline takes this embed for code, and the `html` target does not.
      'https://a.example/`a ![[milk]] `'
    )
  }
)
const head = one(
  ...[
    '',
    '',
    '',
    '',
    'private: true',
    'private: true',
    'publish: "no',
    'title: Hot',
    'aliases: [cha]',
    'aliases: [/milk/]'
  ],
  ...[
    'permalink: milk',
    'permalink: /x/',
    'tags: [drink]\ndate: 2020-01-02',
    'up: "[[milk#^a]]"',
    'excalidraw-plugin: raw'
  ]
).map((fields) => fields && `---\n${fields}\n---\n`)
const body = fc.array(block, {maxLength: 5}).map((blocks) => blocks.join('\n\n'))
const note = fc.tuple(head, body).map((parts) => parts.join(''))

/** One of the vault's files, by a number. */
const fileAt = (root, number, paths) => {
  const present = paths.filter((path) => existsSync(join(root, path)))
  return present[number % present.length]
}
const rewrite = (root, number, change) => {
  const path = fileAt(root, number, notePaths)
  if (path) writeFiles(root, {[path]: change(readFileSync(join(root, path), 'utf8'))})
}
const changes = {
  write: (root, path, text) => writeFiles(root, {[path]: text}),
  append: (root, number, more) => rewrite(root, number, (text) => `${text}\n\n${more}`),
  setBody: (root, number, other) =>
    rewrite(root, number, (text) =>
      text.replace(/^(---.*?---\n)?.*/s, `$1${other.replaceAll('$', '$$$$')}`)
    ),
  setHead: (root, number, other) =>
    rewrite(root, number, (text) => other + text.replace(/^---.*?---\n/s, '')),
  remove(root, number) {
    const path = fileAt(root, number, [...notePaths, ...otherPaths])
    if (path) rmSync(join(root, path))
  },
  rename(root, number, to) {
    const from = fileAt(root, number, notePaths)
    mkdirSync(dirname(join(root, to)), {recursive: true})
    if (from) renameSync(join(root, from), join(root, to))
  }
}
const number = fc.nat(20)
const change = fc.oneof(
  fc.tuple(one('write'), one(...notePaths), note),
  fc.tuple(one('write'), one(...otherPaths), one('1', '22')),
  fc.tuple(one('append'), number, block),
  fc.tuple(one('setBody'), number, body),
  fc.tuple(one('setHead'), number, head),
  fc.tuple(one('remove'), number),
  fc.tuple(one('rename'), number, one(...notePaths))
)
const story = fc.tuple(
  fc.record({
    'tea.md': note,
    'milk.md': note,
    'pot.md': note,
    'sub/index.md': note,
    'p.png': one('1')
  }),
  fc.array(change, {minLength: 3, maxLength: 6})
)

/** Stories that few runs would come upon. */
const examples = [
  [
    {'tea.md': 'https://a.example/`a ![[milk]] `', 'milk.md': 'Old'},
    [
      ['write', 'milk.md', 'New'],
      ['setHead', 1, '---\nprivate: true\n---\n']
    ]
  ],
  [
    {'tea.md': '# One\n\n[[milk]]', 'milk.md': '# One'},
    [
      ['write', 'milk.md', '# Other'],
      ['write', 'tea.md', '# Other\n\n[[milk]]']
    ]
  ],
  [
    {'tea.md': '---\ntitle: A\n---\n[[milk]]', 'milk.md': ''},
    [['setHead', 0, '---\ntitle: B\n---\n']]
  ],
  [
    {'tea.md': '[[milk#^a]]', 'milk.md': '', 'pot.md': ''},
    [
      ['write', 'pot.md', 'Here ^a'],
      ['write', 'pot.md', 'Gone']
    ]
  ],
  [
    {'tea.md': '![[milk]]', 'milk.md': '<img src="p.png"> [[sub]]', 'sub.md': ''},
    [
      ['write', 'p.png', '1'],
      ['write', 'sub/tea.md', '']
    ]
  ]
].map((one) => [one])

const hashOf = (bytes) => createHash('sha1').update(bytes).digest('hex')
const hashesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder, {recursive: true, withFileTypes: true})
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((file) => [relative(folder, file), hashOf(readFileSync(file))])
  )

afterEach(() => vi.unstubAllEnvs())

/** Tell each story. `start` gives the function that makes the site again, which gives its report and its files. */
function agreesWithCold(count, target, start) {
  const root = folderOf()
  const top = dirname(root)
  vi.stubEnv('XDG_CACHE_HOME', join(top, 'caches'))
  const options = {root, target, base: 'https://example.com/x/', properties: ['up']}
  const property = fc.asyncProperty(story, async ([files, steps]) => {
    rmSync(top, {recursive: true})
    writeFiles(root, files)
    const again = await start({...options, out: join(top, 'warm')})
    await again({})
    for (const [kind, ...values] of steps) {
      changes[kind](root, ...values)
      const out = join(top, 'cold')
      const {changed, failed, ...report} = await publish({...options, out, cache: false})
      const cold = hashesIn(out)
      const [warmReport, warm] = await again(cold)
      expect(warm).toEqual(cold)
      expect(warmReport).toMatchObject(report)
    }
  })
  return fc.assert(property, {
    ...runs(count),
    numRuns: runs(count).numRuns + examples.length,
    examples
  })
}

test.each(['html', 'markdown', 'starlight', 'hugo', 'client'])('a later build for %s', (target) =>
  agreesWithCold(target === 'html' ? 4 : 1, target, (options) => async () => [
    await publish(options),
    hashesIn(options.out)
  ])
)

test.each(['html', 'hugo'])('a later run of the same publisher for %s', (target) =>
  agreesWithCold(2, target, async (options) => {
    const publisher = await Publisher.open(options)
    return async () => {
      publisher.reader.vault.refresh()
      return [(await publisher.run()).report, hashesIn(options.out)]
    }
  })
)

test('a site that is served', () =>
  agreesWithCold(4, 'html', async (options) => {
    // The second starts from the cache of the first.
    ;(await LiveSite.open(options)).update()
    const site = await LiveSite.open(options)
    const paths = new Set()
    return async (cold) => {
      site.reader.vault.refresh()
      const report = site.update()
      // The list of the files is not served. What was there before must be gone.
      delete cold['.blocklink.json']
      for (const path of Object.keys(cold)) paths.add(path)
      const served = {}
      for (const path of paths) {
        const found = await site.find(path)
        if (found) served[path] = hashOf(found.bytes ?? readFileSync(found.file))
      }
      return [report, served]
    }
  }))
