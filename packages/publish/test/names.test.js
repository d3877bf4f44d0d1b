// Names that clash, or that some system or service refuses.
import {truncateSync} from 'node:fs'
import {join} from 'node:path'
import {publish} from '@blocklink/publish'
import {selectAll} from 'hast-util-select'
import {expect, test} from 'vitest'
import {readFolder, writeFiles} from '../../../test/support/folder.js'
import {parse} from '../../../test/support/html.js'
import {published} from './support.js'

const html = {target: 'html'}
const tagUrls = (page) =>
  selectAll('main a.blocklink-tag', parse(page)).map(({properties}) => decodeURI(properties.href))
const redirectOf = (page) => decodeURI(/canonical" href="([^"]*)/.exec(page)[1])

test('notes with an invisible slug get URLs of their own, and the old ones redirect', async () => {
  const {site, json, diagnostics} = await published(
    {'❤️.md': 'A', '⚙️.md': 'B', '❤️ Health.md': 'C'},
    html
  )
  expect(diagnostics).toEqual([])
  expect(json('routes').pages.map(({url}) => decodeURI(url))).toEqual([
    '/⚙️/',
    '/\uFE0F-health/',
    '/❤️/'
  ])
  expect(['\uFE0F', '\uFE0F-1'].map((old) => redirectOf(site[`${old}/index.html`]))).toEqual([
    '/⚙️/',
    '/❤️/'
  ])
})

test('each tag has its own page, and only a tag that clashes or is invisible moves', async () => {
  const tags = 'c, C, c++, c#, c++/std, idea💡, idea, f#, ❤️, aux'
  const {site} = await published({'a.md': `---\ntags: [${tags}]\n---`}, html)
  const routes = 'c c c-plus-plus c-sharp c-plus-plus/std idea💡 idea f ❤️ aux-tag'.split(' ')
  expect(tagUrls(site['a/index.html'])).toEqual(routes.map((route) => `/tags/${route}/`))
  for (const route of routes) expect(site[`tags/${route}/index.html`]).toContain('href="/a/"')
  expect(redirectOf(site['tags/\uFE0F/index.html'])).toBe('/tags/❤️/')
  expect(redirectOf(site['tags/c/std/index.html'])).toBe('/tags/c-plus-plus/std/')
  expect(Object.keys(site)).not.toContain('tags/aux/index.html')
  expect(site['404.html']).toContain('"/tags/aux/":"/tags/aux-tag/"')
})

test("a cached page follows its tag when another note's tag takes the route", async () => {
  const {root, out, site} = await published({'a.md': '#idea💡'}, html)
  expect(tagUrls(site['a/index.html'])).toEqual(['/tags/idea/'])
  writeFiles(root, {'b.md': '#idea'})
  await publish({root, out})
  expect(tagUrls(readFolder(out)['a/index.html'])).toEqual(['/tags/idea💡/'])
})

test('a site avoids or warns about what a service refuses', async () => {
  const files = {'C#/a.md': '![](/b%231.png) [[big.zip]]', 'b#1.png': '', 'big.zip': ''}
  const {root, out, site, warnings} = await published(files, {...html, json: false})
  expect(Object.keys(site).filter((path) => /[#?]|search\.json/.test(path))).toEqual(['b#1.png'])
  expect(warnings).toEqual([expect.stringMatching(/^Netlify.*"b#1.png"\./)])
  truncateSync(join(root, 'big.zip'), 26 * 2 ** 20)
  const report = await publish({root, out, strict: true})
  expect(report).toMatchObject({
    failed: false,
    warnings: [expect.anything(), expect.stringMatching(/25 MiB.*big.zip/)]
  })
})

test('a day that does not exist is no date', async () => {
  const files = {'a.md': '---\ndate: 2024-02-30\n---', 'b.md': '---\ndate: 2024-02-29\n---'}
  const {site} = await published(files, {...html, base: 'https://example.com/'})
  expect(site['feed.xml'].match(/(?<=<published>)[\d-]+/g)).toEqual(['2024-02-29'])
})

test('each block has the direction of its first letter', async () => {
  const note =
    'An English opening, which is long.\n\n`x` שלום\n\n- עולם\n- world\n\n> [!tip]\n> مرحبا'
  const {site} = await published({'a.md': note}, html)
  const found = selectAll('main [dir]', parse(site['a/index.html']))
  expect(found.map(({tagName, properties}) => `${tagName} ${properties.dir}`)).toEqual([
    'p rtl',
    'ul rtl',
    'li ltr',
    'div rtl'
  ])
})

test('a cached page follows the title that an embedded link shows, and a new folder note', async () => {
  const files = {'.foam/x': '', 'a/page.md': '![[list]]', 'list.md': '[[tea]]', 'tea.md': '# Green'}
  const {root, out} = await published(files, html)
  for (const [change, text] of [
    [{'tea.md': '# Black'}, '>Black</a>'],
    [{'a/a.md': ''}, 'href="/a/a/">a</a>']
  ]) {
    writeFiles(root, change)
    await publish({root, out})
    expect(readFolder(out)['a/page/index.html']).toContain(text)
  }
})

test('a `home` that is not published stops the build', async () => {
  await expect(published({'a.md': '---\ndraft: true\n---'}, {...html, home: 'a'})).rejects.toThrow(
    '"home" names no published note'
  )
})

test("a number that orders a folder does not hide the folder's note", async () => {
  const {site} = await published(
    {'01 - Birds/Birds.md': 'All.', '01 - Birds/Wren.md': 'Small.'},
    {target: 'html'}
  )
  const crumbs = /<nav class="site-breadcrumbs".*?<\/nav>/.exec(site['01---birds/wren/index.html'])
  expect(crumbs[0]).toContain('href="/01---birds/birds/"')
})
