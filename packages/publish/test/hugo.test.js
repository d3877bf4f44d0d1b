import {join} from 'node:path'
import {publish, watch} from '@blocklink/publish'
import {expect, onTestFinished, test} from 'vitest'
import {folderOf, readFolder, writeFiles} from '../../../test/support/folder.js'
import {published} from './support.js'

const target = 'hugo'
const pagesOf = (site) => Object.keys(site).filter((path) => /^content\/.*\.md$/.test(path))

function hugoSite(files) {
  return folderOf({'hugo.toml': 'baseURL = "https://example.org/x/"', ...files})
}

test('links, anchors and headings are spelled for Hugo', async () => {
  const {site} = await published(
    {'A.md': '# A\n\n[[B#^b]] `{{< x >}}` ^a\n\n## Two ^h', 'B.mdx': 'B ^b'},
    {target}
  )
  expect(site['content/a.md'].split('---\n')[2].split('\n\n')).toEqual([
    '{{< blocklink `<div><span id="a"></span></div>` >}}',
    '[B]({{% blocklink ref="/b.md" %}}#%5Eb) `{{</* x */>}}` {{< blocklink `<span id="^a"></span>` >}}',
    '{{< blocklink `<div class="blocklink-block" id="^h"></div>` >}}',
    '## Two {#two}\n'
  ])
})

test.each([
  [
    ['index.md', 'README.md'],
    ['_index.md', 'readme.md']
  ],
  [
    ['README.md', 'a/README.md'],
    ['a/_index.md', 'readme.md']
  ],
  [
    ['a.md', 'a/b.md'],
    ['a/_index.md', 'a/b.md']
  ],
  [
    ['a/_index.md', 'a/index.md'],
    ['a/_index.md', 'a/index-1.md']
  ],
  [
    ['a.md', 'a/index.md'],
    ['a-1.md', 'a/_index.md']
  ],
  [
    ['C#.md', 'C++.md', '+.md', 'tags.md'],
    ['c-1.md', 'c.md', 'note.md', 'tags-1.md']
  ]
])('%j become %j', async (notes, pages) => {
  const {site} = await published(Object.fromEntries(notes.map((path) => [path, ''])), {target})
  expect(pagesOf(site)).toEqual(pages.map((path) => `content/${path}`))
})

test.each([
  ['date: 2999-01-01', 'date: "2999-01-01"\npublishDate: "1970-01-01"\n'],
  ['Date: 2020-01-02 10:30', 'Date: "2020-01-02T10:30:00"\n'],
  ['date: soon\nexpiryDate: 2001-01-01\nlayout: [a]', ''],
  ['aliases: [Name, /old/, /a/]\ntags: x, y', 'aliases: ["/old/"]\ntags: ["x","y"]\n'],
  ['mine: {a: [1]}\ntype: book', 'mine: {"a":[1]}\ntype: "book"\n']
])('front matter %j', async (head, expected) => {
  const {site} = await published({'a.md': `---\n${head}\n---\n`}, {target})
  expect(/^title: "a"\n(.*)^blocklink:/ms.exec(site['content/a.md'])[1]).toBe(expected)
})

test("two vaults share a site, and leave the user's files alone", async () => {
  const own = {'content/one/mine.md': 'Mine', 'layouts/shortcodes/blocklink.html': 'Edited'}
  const site = hugoSite(own)
  const build = (name, files) =>
    publish({root: folderOf(files), out: join(site, 'content', name), target})
  const notes = {'a.md': '![[p.png]] ^b', 'p.png': 'png'}
  await build('one', notes)
  await build('deep/two', notes)
  await build('one', {})

  const files = readFolder(site)
  expect(files).toMatchObject({...own, 'static/deep/two/p.png': 'png'})
  expect(files).not.toHaveProperty(['static/one/p.png'])
  expect(pagesOf(files)).toEqual(['content/deep/two/a.md', 'content/one/mine.md'])
  expect(JSON.parse(files['data/blocklink/deep/two/blocks.json']).blocks).toMatchObject([
    {url: '/x/deep/two/a/#%5Eb', ref: '/deep/two/a.md#%5Eb'}
  ])
})

test.each([
  ['content/n/a.md', 'would be overwritten'],
  ['static/n/p.png', 'would be overwritten'],
  ['content/n/a/index.md', 'cannot show both'],
  ['content/n/a.html', 'cannot show both'],
  ['content/n/index.md', 'cannot show both']
])("the user's %s stops the run", async (path, message) => {
  const site = hugoSite({[path]: 'Mine'})
  const before = readFolder(site)
  const root = folderOf({'a.md': '![[p.png]]', 'p.png': ''})
  await expect(publish({root, out: join(site, 'content/n'), target})).rejects.toThrow(message)
  expect(readFolder(site)).toEqual(before)
})

test("a note cannot take the page of one of the user's sections", async () => {
  const out = hugoSite({'content/posts/first.md': 'Mine'})
  const root = folderOf({'Posts.md': ''})
  await expect(publish({root, out, target})).rejects.toThrow('cannot show both')
})

test('notes may lie in the site, but not where files go', async () => {
  const site = hugoSite({'notes/a.md': '', 'data/a.md': ''})
  const build = (root) => publish({root: join(site, root), out: join(site, 'content/n'), target})
  await expect(build('data')).rejects.toThrow('among the notes')
  await expect(build('.')).rejects.toThrow('both the site and the folder of notes')
  expect((await build('notes')).changed).toContain('content/n/a.md')
})

test("the site's own content folder is used", async () => {
  const site = folderOf({'config/_default/hugo.yaml': 'contentDir: pages'})
  const {changed} = await publish({root: folderOf({'a.md': ''}), out: site, target})
  expect(changed).toContain('pages/a.md')
})

test('content without a site is refused', async () => {
  const out = join(folderOf(), 'content/notes')
  await expect(publish({root: folderOf(), out, target})).rejects.toThrow('no hugo.toml')
})

test('a manifest cannot have a file outside the site deleted', async () => {
  const site = hugoSite({'content/.blocklink.json': '{"version":1,"files":["../../kept"]}'})
  writeFiles(site, {'../kept': 'Kept'})
  await publish({root: folderOf(), out: join(site, 'content'), target})
  expect(readFolder(join(site, '..')).kept).toBe('Kept')
})

test('links follow a page that becomes a section while watching', async () => {
  const root = folderOf({'a.md': '', 'b.md': '[[a]]'})
  const out = hugoSite()
  const reports = []
  const watcher = await watch({root, out, target, onReport: (report) => reports.push(report)})
  onTestFinished(watcher.close)
  writeFiles(root, {'a/c.md': ''})
  await expect.poll(() => reports.at(-1).pages, {timeout: 30_000}).toBe(3)
  expect(readFolder(out)['content/b.md']).toContain('ref="/a/_index.md"')
})

test('a callout keeps a type with a space, its metadata and a heading as its title', async () => {
  const {site} = await published({'A.md': '> [!my type|wide] ## Oven\n> Heat'}, {target})
  expect(site['content/a.md']).toContain('data-callout="my-type" data-callout-metadata="wide"')
  expect(site['content/a.md']).toMatch(/role="heading" aria-level="2">[^#]*Oven/)
})
