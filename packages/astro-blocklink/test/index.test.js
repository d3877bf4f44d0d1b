import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {markdownToHtml} from 'satteri'
import {expect, test} from 'vitest'
import {folderOf, writeFiles} from '../../../test/support/folder.js'
import blocklink from '../dist/index.js'

/** Run the integration's hooks on a project of these files. With no Astro to ask, URLs are guessed. */
function setUp(files, options, overrides) {
  const folder = folderOf(files)
  const url = (path) => pathToFileURL(`${join(folder, path)}/`)
  const config = {
    root: url(''),
    srcDir: url('src'),
    base: '/',
    trailingSlash: 'ignore',
    build: {format: 'directory'},
    integrations: [],
    markdown: {processor: {name: 'satteri', options: {mdastPlugins: []}}},
    ...overrides
  }
  const log = []
  const logger = {warn: (line) => log.push(line)}
  const {hooks} = blocklink(options)
  hooks['astro:config:setup']({config, command: 'build', logger, injectScript() {}})
  hooks['astro:config:done']({config})
  const routes = Object.keys(files)
    .filter((path) => path.endsWith('.astro'))
    .map((entrypoint) => ({
      type: 'page',
      origin: 'project',
      entrypoint,
      pattern: entrypoint.replace(/^src\/pages|(?:\/index)?\.astro$/g, ''),
      isPrerendered: true
    }))
  hooks['astro:routes:resolved']({routes})

  const {mdastPlugins} = config.markdown.processor.options
  const fileURL = pathToFileURL(join(folder, 'src/pages/page.md'))
  return {
    folder,
    log,
    render: (markdown) => markdownToHtml(markdown, {mdastPlugins, fileURL}).html,
    revision: () => JSON.stringify(config),
    start: hooks['astro:build:start'],
    finish: () => hooks['astro:build:done']({dir: url('dist')})
  }
}

const renders = "render(await getCollection('blog'))"

test.each([
  ['src/data/blog/A b.md', 'blog/[id].astro', {}, '/blog/a-b/'],
  ['src/content/blog/A b.md', 'en/posts/[id]/index.astro', {}, '/en/posts/a-b/'],
  ['src/content/blog/sub/A b.md', '[...id].astro', {root: 'src/content/blog/sub'}, '/sub/a-b/'],
  ['notes/blog/A b.md', 'blog/[...id].astro', {root: 'notes'}, '/blog/blog/a-b/'],
  ['notes/A b.md', 'about.astro', {root: 'notes', base: 'wiki'}, '/wiki/a-b/'],
  ['notes/A b.md', 'about.astro', {root: 'notes', url: (_, {url}) => `/n${url}`}, '/n/a-b/']
])('%s under the route %s', (file, route, options, href) => {
  const {render} = setUp({[file]: '', [`src/pages/${route}`]: renders}, options)
  expect(render('[[A b]]')).toContain(`href="${href}"`)
})

test.each([
  [renders, '/blog/index/'],
  [`${renders}; id === 'index'`, '/blog/']
])('the entry `index` is where the route puts it: %s', (code, href) => {
  const {render} = setUp({'src/content/blog/index.md': '', 'src/pages/blog/[...id].astro': code})
  expect(render('[[blog/index]]')).toContain(`href="${href}"`)
})

test.each(['pages/_a/b.md', 'content/blog/_b.md', 'content/blog/b.mdx', 'components/b.md'])(
  'Astro makes no page of %s, so it is private',
  (path) => {
    const {render} = setUp({[`src/${path}`]: 'Canary', 'src/pages/[id].astro': renders})
    expect(render(`![[${path}|b]]`)).toBe('<p><span class="blocklink-missing">b</span></p>\n')
  }
)

test('an image that cannot be imported is a plain file', () => {
  const {render} = setUp({'src/a.bmp': '', 'src/50%.png': '', 'src/b c.png': ''})
  const sources = render('![[a.bmp]] ![[50%.png]] ![[b c.png]]').match(/(?<=src=")[^"]+/g)
  expect(sources).toEqual(['/a.bmp', '/50%25.png', '../b%20c.png'])
})

test('a wikilink in an embed reaches no image outside the vault', () => {
  const files = {'notes/a.md': '![[../out.png]]', 'out.png': '', 'src/pages/page.md': ''}
  expect(setUp(files, {root: 'notes'}).render('![[a]]')).not.toContain('<img')
})

test("Astro's config changes only with what pages take from other files", () => {
  const {folder, revision} = setUp({'src/pages/a.md': '![[b#^x]]', 'src/pages/b.md': 'X ^x\n\nY'})
  const first = revision()
  writeFiles(folder, {'src/pages/b.md': 'X ^x\n\nZ'})
  expect(revision()).toBe(first)
  writeFiles(folder, {'src/pages/b.md': 'W ^x\n\nZ'})
  expect(revision()).not.toBe(first)
})

test('an attachment overwrites nothing, and stays inside the output', () => {
  const files = {'src/pages/index.md': '[[a.pdf]] [[b.pdf]]', 'src/a.pdf': 'ours', 'src/b.pdf': ''}
  const url = (path) => (path === 'b.pdf' ? '/../b.pdf' : undefined)
  const {folder, finish, log} = setUp({...files, 'dist/index.html': '', 'dist/a.pdf': 'x'}, {url})
  finish()
  expect(log).toEqual([expect.stringMatching(/a\.pdf:1:1 duplicate-url/)])
  expect(existsSync(join(folder, 'b.pdf'))).toBe(false)
})

test('a note whose page is not where we expect it is reported, and its files are not copied', () => {
  const {folder, finish, log} = setUp({'src/pages/a.md': '[[a.pdf]]', 'src/a.pdf': ''})
  finish()
  expect(log).toEqual([expect.stringMatching(/a\.md:1:1 missing-page .* at \/a\//)])
  expect(existsSync(join(folder, 'dist/a.pdf'))).toBe(false)
})

test('what it cannot work with gets a clear error', () => {
  const files = {'src/a.md': ''}
  expect(() => blocklink({resolver: {resolve() {}}})).toThrow('use satteri-blocklink')
  expect(() => setUp(files, {root: 'nowhere'})).toThrow('nowhere": there is no such folder')
  expect(() => setUp(files, {}, {markdown: {processor: {name: 'other'}}})).toThrow('not "other"')
})

test('an Astro whose insides have changed is said to be so, once, and links are guessed', async () => {
  const {revision, start, log, render} = setUp({
    'src/content/blog/a.md': '',
    'src/pages/blog/[id].astro': renders
  })
  revision()
  revision()
  await start()
  expect(log).toEqual([
    expect.stringContaining('keeps its content in a way that astro-blocklink does not know'),
    expect.stringContaining('does not let astro-blocklink ask its routes')
  ])
  expect(render('[[a]]')).toContain('href="/blog/a/"')
})
