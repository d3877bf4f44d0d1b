// What a reader meets on the sites of both targets, in Chromium.
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {gzipSync} from 'node:zlib'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {launch, openPage, serve} from '../support/browser.js'
import {writeFiles} from '../support/folder.js'
import {siteFaults} from '../support/site.js'
import {filesWith} from './support/example.js'
import {emptyProject} from './support/project.js'
import {highlightedText, inkOf, searchFor, seriousFaults} from './support/reader.js'

const notes = {
  'blocklink.config.json': JSON.stringify({
    version: 1,
    title: 'Kitchen',
    lang: 'en',
    properties: ['Source', 'serves'],
    stylesheet: 'own.css'
  }),
  'own.css': '.own { letter-spacing: 3px }',
  'Recipes/Soups/Miso.md': `---
tags: [soup/clear]
aliases: [Old miso, Pantry]
source: "[[Pantry]]"
serves: 4
cost: UNSHOWN
date: 2026-03-01
---
# Miso soup

A bowl for cold days. #quick

## Stock

${'Filler.\n\n'.repeat(40)}Simmer the kombu gently. ^kombu

出汁を沸騰させないでください。 ^dashi

## Finish

先把豆腐切成小块。

- [ ] Buy tofu

> [!faq]- Why gently
> It turns bitter. ^bitter

> [!question]
> > [!todo]
> > > [!example]
> > > Nested

<p class="own">Spaced</p>

![[icon.svg#icon]]
`,
  'icon.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1z"/></svg>',
  'Flow.md':
    '```mermaid\ngraph LR\n  Flour -->|knead| Dough\n```\n\n```mermaid\nnonsense ]\n```\n\n[[Miso#^bitter|Why]]',
  'Menu.md':
    '```foam-query\nfilter: "#soup/clear"\nselect: [title, "section[Finish]"]\n```\n\n```foam-query\nfilter: {links_to: Pantry}\n```',
  'tags/stock.md': 'My own page about stock.',
  'Hebrew.md': 'זהו פתק בעברית על לחם.',
  '404.md': '# Lost\n\nNothing is cooking here.',
  'CANARY.md':
    '---\nprivate: true\ntags: [CANARY, soup/clear]\naliases: [CANARY-old]\ndate: 2026-04-01\n---\nCANARY [[Miso#^kombu]] [[Pantry]]'
}

const command = emptyProject('site-features-command')
let browser

beforeAll(async () => {
  writeFiles(command.folder, {'package.json': '{"private": true}'})
  writeFiles(command.vault, notes)
  await command.install('blocklink')
  browser = await launch()
})
afterAll(() => browser?.close())

describe.each([
  ['html', '/'],
  ['html', '/my%20notes/'],
  ['starlight', '/'],
  ['starlight', '/notes/']
])('%s at %s', (target, base) => {
  const isHtml = target === 'html'
  const errors = []
  const pages = []
  let folder
  let site

  beforeAll(async () => {
    const project = emptyProject(`site-features-${target}`)
    const out = isHtml ? join(project.folder, 'site') : project.folder
    folder = isHtml ? out : join(out, 'dist')
    await command.run(
      `npx --no blocklink build ../vault --out "${out}" --target ${target} --base ${base} --strict`
    )
    if (!isHtml)
      await project.run('npm install --no-audit --no-fund --prefer-offline && npm run build')
    site = await serve(folder, base)
  })
  afterAll(async () => {
    for (const page of pages) await page.close()
    site?.close()
    expect(errors).toEqual([])
  })

  /** Open a page of the site. Its `requests` has the URL of all that it has asked for. */
  async function open(path, options) {
    const page = await openPage(browser, {viewport: {width: 1400, height: 800}, ...options})
    pages.push(page)
    page.setDefaultTimeout(20_000)
    page.requests = []
    page.on('request', (request) => page.requests.push(request.url()))
    page.on('pageerror', (error) => errors.push(`${path}: ${error.message}`))
    page.on('response', (response) => response.status() < 400 || errors.push(response.url()))
    await page.goto(site.url + path, {waitUntil: 'networkidle'})
    return page
  }
  const miso = 'recipes/soups/miso/'
  const link = (scope, name) =>
    scope.getByRole('link', {name, exact: true}).filter({visible: true}).first()
  const button = (scope, name) =>
    scope.getByRole('button', {name, exact: true}).filter({visible: true}).first()

  test('no link is dead, and nothing private is in any file', () => {
    expect(siteFaults(folder, base)).toEqual([])
    expect(filesWith(folder, 'kombu')).not.toEqual([])
    for (const secret of ['CANARY', 'canary', 'UNSHOWN', 'surprise cake'])
      expect(filesWith(folder, secret)).toEqual([])
  })

  test('a page loads nothing from elsewhere, and nothing heavy until it is used', async () => {
    const {requests} = await open(miso)
    expect(requests.filter((url) => !url.startsWith(site.url))).toEqual([])
    expect(requests.filter((url) => /mermaid|-dialog|-layout|\.json/.test(url))).toEqual([])
    if (!isHtml) return
    const scripts = requests.filter((url) => url.endsWith('.js'))
    const sizes = scripts.map(
      (url) => gzipSync(readFileSync(join(folder, url.slice(site.url.length)))).length
    )
    expect(scripts).not.toEqual([])
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(30_000)
  })

  test('a block’s button copies its URL and its wikilink', async () => {
    const page = await open(miso, {permissions: ['clipboard-read', 'clipboard-write']})
    await button(page, 'Copy a link to block kombu').press('Enter')
    const copied = () => expect.poll(() => page.evaluate('navigator.clipboard.readText()'))
    await page.keyboard.press('Enter')
    await copied().toBe(`${site.url}${miso}#%5Ekombu`)
    await button(page, 'Copy wikilink').click()
    await copied().toBe('[[Recipes/Soups/Miso#^kombu]]')
    expect(await seriousFaults(page)).toEqual([])
  })

  test('backlinks are grouped by page, with the linking words marked', async () => {
    const page = await open('recipes/flatbread/')
    const groups = page.locator('.blocklink-citing')
    expect(await groups.locator('> a').allTextContents()).toEqual(['Pantry', 'Kitchen notes'])
    expect(await groups.first().locator('mark').textContent()).toBe('needs a rest')
  })

  test('the graph shows the neighbours, and then the whole vault', async () => {
    const page = await open('pantry/')
    const graph = page.locator('.blocklink-graph').filter({visible: true})
    expect(await graph.locator('svg a title').allTextContents()).toEqual([
      'Flatbread',
      'Miso soup',
      'Kitchen notes'
    ])
    await button(graph, 'Whole graph').click()
    const dialog = page.getByRole('dialog', {name: 'Graph'})
    const canvas = dialog.locator('canvas')
    // Where the button was, the pointer may highlight a note of the list.
    await page.mouse.move(0, 0)
    const settled = async () => {
      let last
      await expect
        .poll(
          async () => {
            const [before, now] = [last, await inkOf(canvas)]
            last = now
            return now.count > 0 && now.x === before?.x && now.count === before.count
          },
          {timeout: 30_000, interval: 400}
        )
        .toBe(true)
      return last
    }
    const first = await settled()
    expect(await seriousFaults(page)).toEqual([])

    const {x, y} = await canvas.boundingBox()
    await page.mouse.move(x + 5, y + 5)
    await page.mouse.down()
    await page.mouse.move(x + 25, y + 5, {steps: 3})
    await page.mouse.up()
    expect((await settled()).x - first.x).toBeCloseTo(20, -1)
    await button(dialog, 'Zoom out').click()
    expect((await settled()).count).toBeLessThan(first.count)

    await dialog.getByLabel('Tags').check()
    await link(dialog, '#soup/clear').waitFor()
    await dialog.getByLabel('Find a note').fill('miso')
    await link(dialog, 'Miso soup').press('Enter')
    await page.waitForURL(site.url + miso)
  })

  test('tags lead to their pages, and a note keeps its URL', async () => {
    const page = await open(miso)
    await link(page, '#soup/clear').click()
    await link(page, '#soup').click()
    await page.waitForURL(`${site.url}tags/soup/`)
    await link(page.locator('main'), 'Miso soup').click()
    await link(page, '#quick').click()
    await link(page.locator('main'), 'Flatbread').waitFor()
    await link(page, '#quick/weekday').waitFor()
    await page.goto(`${site.url}pantry/`)
    await link(page, '#stock').click()
    await page.getByText('My own page about stock.').waitFor()
  })

  test('the properties that the settings name are shown, and the stylesheet holds', async () => {
    const page = await open(miso)
    const properties = page.locator('.blocklink-properties')
    expect(await properties.locator('> *').allTextContents()).toEqual([
      'Source',
      'Pantry',
      'serves',
      '4'
    ])
    expect(await link(properties, 'Pantry').getAttribute('href')).toBe(`${base}pantry/`)
    expect(await page.locator('.own').evaluate((one) => getComputedStyle(one).letterSpacing)).toBe(
      '3px'
    )
  })

  test('a query shows its results, with their blocks', async () => {
    const page = await open('menu/')
    const cells = page.locator('main td')
    expect(await link(cells.first(), 'Miso soup').getAttribute('href')).toBe(base + miso)
    expect(await cells.last().locator('details summary').innerText()).toMatch(/^\s*Why gently$/)
    expect(await page.locator('main table ~ ul > li').allTextContents()).toEqual([
      'Flatbread',
      'Miso soup',
      'Kitchen notes'
    ])
  })

  test('a diagram is drawn, light and dark, and a wrong one says why', async () => {
    const fills = []
    for (const colorScheme of ['light', 'dark']) {
      const page = await open('flow/', {colorScheme})
      const node = page
        .locator('.blocklink-diagram .node', {hasText: 'Dough'})
        .locator('rect')
        .first()
      fills.push(await node.evaluate((rect) => Number(/\d+/.exec(getComputedStyle(rect).fill))))
      await page.getByText('This diagram cannot be drawn').waitFor()
      expect(await page.locator('main pre').filter({visible: true}).allTextContents()).toEqual([
        'nonsense ]\n'
      ])
    }
    expect(fills.map((red) => red > 127)).toEqual([true, false])
  })

  test('a callout folds, and opens for a link into it; an icon shows on dark', async () => {
    const page = await open(miso, {colorScheme: 'dark'})
    expect(await page.getByText('It turns bitter.').isVisible()).toBe(false)
    await page.getByText('Why gently').click()
    await page.getByText('It turns bitter.').waitFor()
    expect(
      await page.locator('img[src$="#icon"]').evaluate((img) => getComputedStyle(img).filter)
    ).toContain('invert')
    await page.goto(`${site.url}flow/`)
    await link(page, 'Why').click()
    await expect
      .poll(() => highlightedText(page))
      .toEqual([expect.stringContaining('It turns bitter.')])
  })

  test('an alias redirects with its fragment, where its URL is free', async () => {
    const page = await open('old-miso/#%5Ekombu')
    await page.waitForURL(`${site.url}${miso}#%5Ekombu`)
    expect(readFileSync(join(folder, 'pantry/index.html'), 'utf8')).toContain('vinegar')
  })

  test('a page has a description and a direction, and the error page is the vault’s own', async () => {
    const page = await open('hebrew/')
    expect(
      await page
        .locator('main p')
        .first()
        .evaluate((p) => getComputedStyle(p).direction)
    ).toBe('rtl')
    for (const meta of ['[name=description]', '[property="og:description"]'])
      expect(await page.locator(`meta${meta}`).getAttribute('content')).toBe(notes['Hebrew.md'])
    expect(await page.getByRole('link', {name: 'Lost'}).count()).toBe(0)
    expect(readFileSync(join(folder, '404.html'), 'utf8')).toContain('Nothing is cooking here.')
    expect(existsSync(join(folder, 'feed.xml'))).toBe(false)
  })

  test('without JavaScript, a page has its text and its ways on', async () => {
    const page = await open('pantry/', {javaScriptEnabled: false})
    await page.getByText('Oil and vinegar').waitFor()
    await page.getByText('3 linked pages').filter({visible: true}).click()
    await link(page.locator('.blocklink-graph'), 'Miso soup').click()
    await page.getByText('Simmer the kombu').waitFor()
  })

  // A base changes nothing that axe looks at.
  test.runIf(base !== '/').each([
    ['light', 1400],
    ['dark', 1400],
    ['light', 375],
    ['dark', 375]
  ])(
    'axe finds no serious fault in %s at %i, and nothing is too wide',
    async (colorScheme, width) => {
      const page = await open('', {colorScheme, viewport: {width, height: 700}})
      for (const path of ['', miso, 'recipes/flatbread/', 'tags/', 'menu/', 'flow/']) {
        await page.goto(site.url + path, {waitUntil: 'networkidle'})
        expect.soft(await seriousFaults(page), path).toEqual([])
        expect.soft(await page.evaluate('document.documentElement.scrollWidth'), path).toBe(width)
      }
    }
  )

  describe.runIf(isHtml)('its own search and navigation', () => {
    test.each([
      ['simmer kombu', 'Simmer the kombu gently.'],
      ['komb', 'Simmer the kombu gently.'],
      ['kmobu gentyl', 'Simmer the kombu gently.'],
      ['沸騰', '出汁を沸騰させないでください。'],
      ['豆腐', '先把豆腐切成小块。'],
      ['#soup kombu', 'Simmer the kombu gently.']
    ])('search for %s lands on %s', async (query, block) => {
      const page = await open('')
      const result = await searchFor(page, query)
      expect(await result.locator('mark').count()).toBeGreaterThan(0)
      await page.keyboard.press('Enter')
      await expect
        .poll(() => highlightedText(page), {timeout: 10_000})
        .toEqual([expect.stringContaining(block)])
    })

    test('search finds by a tag alone, and nothing private', async () => {
      const page = await open('', {colorScheme: 'dark'})
      expect(await (await searchFor(page, '#bread')).textContent()).toContain('Flatbread')
      expect(await seriousFaults(page)).toEqual([])
      await page.getByRole('searchbox').fill('canary')
      await page.getByText('Nothing found').waitFor()
    })

    test('the tree, the breadcrumbs and the contents show the way', async () => {
      const page = await open(miso)
      const nav = (name) => page.getByRole('navigation', {name})
      expect(await nav('Pages').locator('[aria-current=page]').innerText()).toBe('Miso soup')
      expect(await nav('Breadcrumbs').getByRole('link').allTextContents()).toEqual([
        'Kitchen',
        'Recipes',
        'Soups'
      ])
      await link(nav('Contents'), 'Stock').click()
      await nav('Contents').locator('[aria-current]', {hasText: 'Stock'}).waitFor()
      await nav('Pages').getByText('tags', {exact: true}).click()
      await link(nav('Pages'), 'stock').click()
      await page.waitForURL(`${site.url}tags/stock/`)
    })

    test('on a phone the tree is behind a button, and the theme is remembered', async () => {
      const page = await open('', {
        viewport: {width: 375, height: 700},
        hasTouch: true,
        isMobile: true
      })
      const isDark = () =>
        page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).color)) > 127)
      expect(await isDark()).toBe(false)
      await button(page, 'Dark theme').tap()
      const tree = page.getByRole('navigation', {name: 'Pages'})
      expect(await tree.isVisible()).toBe(false)
      await button(page, 'Pages').tap()
      await link(tree, 'Pantry').tap()
      await page.waitForURL(`${site.url}pantry/`)
      expect(await isDark()).toBe(true)
    })
  })
})
