// Bases, canvases and Dataview, in a real browser and on the real hosts.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {launch, openPage, serve} from '../support/browser.js'
import {writeFiles} from '../support/folder.js'
import {emptyProject} from './support/project.js'
import {seriousFaults} from './support/reader.js'

const card = (id, x, y, more) => ({id, x, y, width: 240, height: 120, ...more})
const notes = {
  'index.md': '```dataview\nTABLE year FROM #book\n```\n\n![[Shelf.base]]\n\n![[Map.canvas]]',
  'Emma.md': '---\ntags: [book]\nyear: 1815\n---\nA novel.',
  'Beowulf.md': '---\ntags: [book]\nyear: 975\n---\nA poem.',
  'Walden.md': '---\ntags: [book]\nyear: 1854\n---\nA pond.',
  'Shelf.base': `filters: file.hasTag("book")
views:
  - {type: table, name: All, order: [file.name, year]}
  - {type: cards, name: Covers, order: [file.name, year]}`,
  'Map.canvas': JSON.stringify({
    nodes: [
      {id: 'g', type: 'group', label: 'Coast', x: -20, y: -20, width: 680, height: 160, color: '5'},
      card('a', 0, 0, {type: 'text', text: 'The harbour of [[Walden]]', color: '1'}),
      card('b', 400, 0, {type: 'file', file: 'Emma.md'}),
      card('c', 2000, 1500, {type: 'text', text: 'A distant lighthouse'})
    ],
    edges: [{id: 'e', fromNode: 'a', toNode: 'b', label: 'inspires'}]
  })
}

const command = emptyProject('views-command')
let browser

beforeAll(async () => {
  writeFiles(command.folder, {'package.json': '{"private": true}'})
  writeFiles(join(command.folder, 'notes'), notes)
  await command.install('blocklink')
  browser = await launch()
})
afterAll(() => browser?.close())

test('Hugo shows the results, the views and the cards', async () => {
  const project = emptyProject('views-hugo')
  writeFiles(project.folder, {
    'hugo.toml': 'baseURL = "/"',
    ...Object.fromEntries(
      ['single', 'list'].map((kind) => [`layouts/_default/${kind}.html`, '{{ .Content }}'])
    )
  })
  await command.run(`npx --no blocklink build notes --out "${project.folder}/content" -t hugo`)
  await project.run('hugo')
  const html = readFileSync(join(project.folder, 'public/index.html'), 'utf8')
  expect(html.match(/>1815</g)).toHaveLength(2)
  expect(html).toContain('<details class="blocklink-view" open>')
  expect(html).toMatch(/<li>.*The harbour of <a href="\/walden\/">/s)
})

describe.each(['html', 'starlight'])('%s', (target) => {
  let site

  beforeAll(async () => {
    const project = emptyProject(`site-features-${target}`)
    const out = target === 'html' ? join(project.folder, 'site') : project.folder
    await command.run(
      `npx --no blocklink build notes --out "${out}" -t ${target} --base /x/ --lang en --strict`
    )
    if (target !== 'html')
      await project.run('npm install --no-audit --no-fund --prefer-offline && npm run build')
    site = await serve(target === 'html' ? out : join(out, 'dist'), '/x/')
  })
  afterAll(() => site?.close())

  async function open(path, options) {
    const page = await openPage(browser, {viewport: {width: 1400, height: 900}, ...options})
    page.setDefaultTimeout(20_000)
    await page.goto(site.url + path, {waitUntil: 'networkidle'})
    return page
  }
  const cardWith = (page, hasText) => page.locator('.blocklink-canvas-card', {hasText})

  test("a reader sorts a base's table and switches its view", async () => {
    const page = await open('')
    const base = page.locator('.blocklink-base')
    const years = () => base.locator('td:last-child').allInnerTexts()
    for (const expected of [
      ['975', '1815', '1854'],
      ['1854', '1815', '975']
    ]) {
      await base.getByRole('button', {name: 'year'}).click()
      expect(await years()).toEqual(expected)
    }
    expect(await seriousFaults(page)).toEqual([])
    await base.getByRole('button', {name: 'Covers'}).click()
    expect(await base.locator('table').isVisible()).toBe(false)
    expect(await base.locator('.blocklink-cards li').filter({visible: true}).count()).toBe(3)
  })

  test('without JavaScript the first view shows, and a canvas is a list', async () => {
    const page = await open('', {javaScriptEnabled: false})
    expect(await page.locator('.blocklink-base table').isVisible()).toBe(true)
    expect(await page.locator('.blocklink-cards').isVisible()).toBe(false)
    expect(await page.locator('.blocklink-canvas li li').first().innerText()).toMatch(
      /harbour of Walden\s+→ inspires: Emma/
    )
  })

  test('a canvas is drawn, and moves with the mouse and the keyboard', async () => {
    const page = await open('map-canvas/')
    const place = () => cardWith(page, 'harbour').boundingBox()
    const [first, other] = [await place(), await cardWith(page, 'A novel').boundingBox()]
    expect((other.x - first.x) / first.width).toBeCloseTo(400 / 240, 1)
    const edge = await page.locator('.blocklink-canvas-edges path').boundingBox()
    expect(Math.abs(edge.x - first.x - first.width)).toBeLessThan(4)

    await page.mouse.move(first.x + 10, first.y + 200)
    await page.mouse.down()
    await page.mouse.move(first.x + 60, first.y + 200, {steps: 3})
    await page.mouse.up()
    expect((await place()).x - first.x).toBeCloseTo(50, 0)
    await page.keyboard.press('ArrowRight')
    expect((await place()).x - first.x).toBeCloseTo(-30, 0)
    await page.mouse.wheel(0, -300)
    await expect.poll(async () => (await place()).width).toBeGreaterThan(first.width * 1.2)
    await page.keyboard.press('0')
    expect(await place()).toEqual(first)
    await cardWith(page, 'harbour').getByRole('link').click()
    await page.waitForURL('**/walden/')
  })

  test('a canvas moves and zooms by touch', async () => {
    const page = await open('map-canvas/', {
      viewport: {width: 375, height: 800},
      hasTouch: true,
      isMobile: true
    })
    const place = () => cardWith(page, 'harbour').boundingBox()
    const [first, {y}] = [
      await place(),
      await page.locator('.blocklink-canvas-viewport').boundingBox()
    ]
    const session = await page.context().newCDPSession(page)
    const swipe = async (...steps) => {
      for (const [index, xs] of [...steps, []].entries()) {
        const type = index === 0 ? 'touchStart' : xs.length > 0 ? 'touchMove' : 'touchEnd'
        await session.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: xs.map((x, id) => ({x, y: y + 250, id}))
        })
      }
    }
    await swipe([100], [130], [160])
    await expect.poll(async () => (await place()).x - first.x).toBeCloseTo(60, 0)
    await swipe([150, 210], [135, 225], [120, 240])
    await expect.poll(async () => (await place()).width / first.width).toBeCloseTo(2, 1)
  })

  test('the URL of a passage in a canvas shows its card at full size', async () => {
    const page = await open('map-canvas/?passage=distant+lighthouse')
    await expect
      .poll(async () => (await cardWith(page, 'lighthouse').boundingBox()).width)
      .toBeCloseTo(240, 0)
  })
})
