// The client on a site that Eleventy builds.
import {join} from 'node:path'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {launch, openPage, serve} from '../support/browser.js'
import {writeFiles} from '../support/folder.js'
import {filesWith} from './support/example.js'
import {expectPreviewsToWork} from './support/preview.js'
import {installExample} from './support/project.js'
import {highlightedText, searchFor} from './support/reader.js'

let [out, site, browser, page] = []

beforeAll(async () => {
  const example = await installExample('eleventy')
  writeFiles(example.vault, {
    'Flow.md': '```mermaid\ngraph LR\n  Flour --> Dough\n```',
    'unrouted.md': '---\npermalink: false\n---\nCANARY [[Pantry]]'
  })
  await example.run('npm run build:client')
  out = join(example.folder, '_site')
  site = await serve(out)
  browser = await launch()
  page = await openPage(browser, {permissions: ['clipboard-read', 'clipboard-write']})
})
afterAll(async () => {
  await browser?.close()
  site?.close()
})

test('it knows of no note that has no page', () => {
  expect(filesWith(join(out, 'client'), 'vinegar')).not.toEqual([])
  for (const secret of ['CANARY', 'unrouted', 'surprise cake'])
    expect(filesWith(join(out, 'client'), secret)).toEqual([])
})

test('previews and counts work', () => expectPreviewsToWork(out))

test('search lands on a block, whose button copies its wikilink', async () => {
  await page.goto(site.url)
  await (await searchFor(page, 'tins lid')).click()
  await expect
    .poll(() => highlightedText(page))
    .toEqual([expect.stringContaining('Flour, in tins')])
  await page.getByRole('button', {name: 'Copy a link to block flour'}).click()
  await page.getByRole('button', {name: 'Copy wikilink'}).click()
  await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toBe('[[Pantry#^flour]]')
})

test('the graph leads to the host’s URLs', async () => {
  await page.goto(`${site.url}Pantry/`)
  await expect
    .poll(() => page.locator('.blocklink-graph li').allTextContents())
    .toEqual(['Flatbread', 'Kitchen notes'])
  await page.getByRole('button', {name: 'Whole graph'}).click()
  await page.getByRole('dialog').getByRole('link', {name: 'Flatbread'}).click()
  await page.waitForURL(`${site.url}Recipes/Flatbread/`)
})

test('a diagram is drawn', async () => {
  await page.goto(`${site.url}Flow/`)
  expect(await page.locator('.blocklink-diagram .node').last().textContent()).toBe('Dough')
})
