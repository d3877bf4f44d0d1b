// The `html` target with 6,000 notes, in Chromium.
import {statSync} from 'node:fs'
import {join} from 'node:path'
import {publish} from '@blocklink/publish'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {pathOf, writeVault} from '../../bench/generate.js'
import {launch, openPage, serve} from '../support/browser.js'
import {folderOf, writeFiles} from '../support/folder.js'
import {emptyProject} from './support/project.js'
import {inkOf, searchFor} from './support/reader.js'

const {folder} = emptyProject('large-site')
const out = join(folder, 'site')
const alone = {'alone.md': 'No link leads here.'}
const route = pathOf(0).replace('.md', '/')
let [browser, site] = []

beforeAll(async () => {
  const root = writeVault(join(folder, 'notes'), 6000)
  writeFiles(root, alone)
  await publish({root, out})
  site = await serve(out)
  browser = await launch()
})
afterAll(async () => {
  await browser?.close()
  site?.close()
})

test('a page is no larger than in a vault of one note', async () => {
  const root = folderOf(alone)
  await publish({root, out: join(root, '../site')})
  const sizeIn = (top) => statSync(join(top, 'alone/index.html')).size
  expect(sizeIn(out)).toBe(sizeIn(join(root, '../site')))
})

test.each(['the kettle of a northern harvest', 'w', 'harvets', '#water note 4020'])(
  'a first search for %j fetches under 1 MB, uncompressed',
  async (query) => {
    const page = await openPage(browser)
    await page.goto(site.url + route, {waitUntil: 'networkidle'})
    const bodies = []
    page.on('response', (response) => bodies.push(response.body()))
    await searchFor(page, query)
    const sizes = (await Promise.all(bodies)).map(({length}) => length)
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(1_000_000)
    await page.close()
  }
)

test('the whole graph is laid out off the page’s thread, and its list answers meanwhile', async () => {
  const page = await openPage(browser, {viewport: {width: 1400, height: 800}})
  await page.goto(site.url + route)
  await page.getByRole('button', {name: 'Whole graph'}).click()
  await page.getByText('The 100 most linked of 6001').waitFor()
  await page.getByLabel('Find a note').fill('Note 4321')
  await page.getByText('1 listed').waitFor()
  await expect
    .poll(async () => (await inkOf(page.locator('canvas'))).count, {timeout: 60_000})
    .toBeGreaterThan(10_000)
  expect(page.workers().map((worker) => worker.url())).toEqual([
    `${site.url}blocklink/graph-layout.js`
  ])
})
