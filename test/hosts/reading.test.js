// Landing on a passage, the author's own look, and phones, on the sites of both targets in Chromium.
import {join} from 'node:path'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {launch, openPage, serve} from '../support/browser.js'
import {readFolder, writeFiles} from '../support/folder.js'
import {png} from './support/images.js'
import {emptyProject} from './support/project.js'
import {highlightedText, seriousFaults} from './support/reader.js'

const filler = 'Filler.\n\n'.repeat(40)
const chain = Array.from({length: 12}, (_, at) => `Step${at}`).join(' --> ')
const numbered = (count, make) =>
  Object.fromEntries(Array.from({length: count}, (_, at) => make(at)))

const notes = {
  '.obsidian/app.json': '{}',
  '.obsidian/appearance.json': '{"enabledCssSnippets": ["mine"]}',
  '.obsidian/snippets/mine.css':
    '.callout[data-callout="recipe"] { --callout-color: 200, 0, 100; }',
  '.obsidian/snippets/off.css': '.callout[data-callout="recipe"] { --callout-color: 0, 0, 0; }',
  'blocklink.config.json': JSON.stringify({
    lang: 'en',
    cover: ['banner'],
    stylesheet: ['a.css', 'b.css']
  }),
  'a.css': '.roomy p { word-spacing: 5px }',
  'b.css': 'a { color: rgb(1, 2, 3) }',
  'hill.png': png(40),
  'README.md': '# Welcome\n\n[[Flow]]',
  'Birds/Birds.md': 'About birds.',
  'Birds/10 Wren.md': '---\ncreated: 2024-03-01\ntags: [bird]\n---\nA small one.',
  'Birds/2 Zebra finch.md': 'A loud one.',
  'Long.md': `## Start

${filler}The heron waits by the [[Pond]].

${filler}| bird | food |
| - | - |
| kingfisher | minnows |

${filler}> [!note]- Folded
> A bittern hides here. ^hidden

> [!note]- Other
> ## Quoted
> The egret too.

${filler}\`\`\`sh
ob logout
\`\`\`

The ratio $\\frac{a}{b}$ of plumage. See [[Pond#^deep]] for depth.

## End

${filler}`,
  'Pond.md': `It is deep. ^deep\n\n${Array.from({length: 12}, (_, at) => `[[reed ${at}]]`).join(' ')}`,
  'Look.md': `---
banner: "![[hill.png]]"
cssclasses: [roomy]
---
Use 3~5 or 10~12 with --force^[An aside.] #bird

- [/] Half done

> [!recipe] Soup
> Hot.

Wide $${'x_1 + '.repeat(40)}y$ here.

- A fraction $\\frac{\\text{${'long '.repeat(20)}}}{2}$

שלום \`a()\` עולם
`,
  'Flow.md': `\`\`\`mermaid\ngraph LR\n${chain}\n\`\`\``,
  ...numbered(12, (at) => [
    `reed ${at}.md`,
    'Marsh reed, marsh reed and tall marsh. The grass of the marsh.'
  ]),
  'Zone.md': `${filler}Some marsh grass.`
}

const command = emptyProject('reading-command')
let browser

beforeAll(async () => {
  writeFiles(command.folder, {'package.json': '{"private": true}'})
  writeFiles(join(command.folder, 'notes'), notes)
  await command.install('blocklink')
  browser = await launch()
})
afterAll(() => browser?.close())

describe.each(['html', 'starlight'])('%s', (target) => {
  const isHtml = target === 'html'
  const phone = {viewport: {width: 375, height: 700}, hasTouch: true, isMobile: true}
  const errors = []
  let files
  let site

  beforeAll(async () => {
    const project = emptyProject(`site-features-${target}`)
    const out = isHtml ? join(project.folder, 'site') : project.folder
    // The site is served on another origin than that of its base.
    const log = await command.run(
      `npx --no blocklink build notes --out "${out}" -t ${target} --base https://example.com/x/`
    )
    expect(log).toContain(isHtml ? 'The site is in' : 'npm run build')
    if (!isHtml)
      await project.run('npm install --no-audit --no-fund --prefer-offline && npm run build')
    const folder = isHtml ? out : join(out, 'dist')
    files = readFolder(folder)
    site = await serve(folder, '/x/')
  })
  afterAll(() => {
    site?.close()
    expect(errors).toEqual([])
  })

  async function open(path, options) {
    const page = await openPage(browser, {viewport: {width: 1400, height: 800}, ...options})
    page.setDefaultTimeout(20_000)
    page.on('pageerror', (error) => errors.push(`${path}: ${error.message}`))
    await page.goto(site.url + path, {waitUntil: 'networkidle'})
    return page
  }
  const marked = (page) =>
    expect.poll(async () => (await highlightedText(page)).join().replace(/\s+/g, ' '), {
      timeout: 5000
    })
  const styleOf = (locator, name) =>
    locator.first().evaluate((element, key) => getComputedStyle(element)[key], name)
  const results = (page) =>
    page.locator(isHtml ? '.blocklink-results a' : '.pagefind-ui__result-nested a')

  async function search(page, query) {
    await page.keyboard.press('Control+k')
    await page.locator('dialog input').fill(query)
    await results(page).first().waitFor()
  }

  test.each([
    ['heron waits', /^The heron waits by the Pond\.$/],
    ['minnows', /^ ?kingfisher ?minnows ?$/],
    ['egret', /^The egret too\.$/],
    ['logout', /^(?:Terminal window)?ob logout ?$/]
  ])(
    'a search for %s lands on its passage, after a reload and when shared too',
    async (query, text) => {
      const page = await open('pond/')
      await search(page, query)
      await results(page).first().click()
      await marked(page).toMatch(text)
      await page.reload()
      await marked(page).toMatch(text)
      await marked(await open(page.url().slice(site.url.length))).toMatch(text)
    }
  )

  test('a reader who has scrolled on from a passage returns to the same place', async () => {
    const page = await open('long/?passage=The+heron+waits')
    await marked(page).toContain('heron')
    await page.evaluate(() => scrollTo({top: 100, behavior: 'instant'}))
    await page.goto(`${site.url}pond/`)
    await page.goBack()
    await page.waitForTimeout(500)
    expect(await page.evaluate(() => scrollY)).toBe(100)
  })

  test('a backlink and a citation land on their sentences', async () => {
    const page = await open('pond/')
    await page.locator('.blocklink-backlinks a', {hasText: 'heron'}).click()
    await marked(page).toBe('The heron waits by the Pond.')
    await page.goBack()
    await page.locator('.blocklink-count').click()
    await page.locator('.blocklink-citations a').click()
    await marked(page).toContain('of plumage')
  })

  test('a folded callout opens at its own URL, and stays as it was left over a reload', async () => {
    const page = await open('long/#%5Ehidden')
    const states = () =>
      page
        .locator('main details:not(.blocklink-graph *)')
        .evaluateAll((all) =>
          all.filter((one) => /Folded|Other/.test(one.textContent)).map(({open}) => open)
        )
    await marked(page).toContain('A bittern hides here')
    expect(await states()).toEqual([true, false])
    await page.getByText('Other', {exact: true}).click()
    await page.reload()
    await expect.poll(states).toEqual([true, true])
  })

  test('the readme is the home page, and its old URL leads there', async () => {
    const page = await open('readme/')
    await page.waitForURL(site.url)
    expect(await page.locator('h1').allInnerTexts()).toEqual(['Welcome'])
  })

  test('a page has its cover, classes, callout colours and text, and the CSS of the user wins', async () => {
    const page = await open('look/')
    expect(await page.locator('.blocklink-cover').evaluate(({naturalWidth}) => naturalWidth)).toBe(
      40
    )
    expect(await page.locator('[property="og:image"]').getAttribute('content')).toBe(
      'https://example.com/x/hill.png'
    )
    expect(await styleOf(page.getByText('Hot.'), 'wordSpacing')).toBe('5px')
    expect(await styleOf(page.locator('main a.blocklink-tag'), 'color')).toBe('rgb(1, 2, 3)')
    const color = await page
      .locator('[data-callout=recipe]')
      .evaluate((one) => getComputedStyle(one).getPropertyValue('--callout-color'))
    expect(color).toBe('rgb(200, 0, 100)')
    const text = await page.locator('main').innerText()
    expect(text).toMatch(/Use 3~5 or 10~12 with --force\[?1\]?.*An aside/s)
    expect(await page.locator('main input:checked').count()).toBe(1)
    expect(await styleOf(page.getByText('שלום'), 'direction')).toBe('rtl')
    expect(await styleOf(page.getByText('a()'), 'direction')).toBe('ltr')
  })

  test('lists have dates and descriptions, the tree goes by number, and the contents skip quotes', async () => {
    const page = await open('tags/bird/')
    expect(await page.locator('.blocklink-listing li').first().innerText()).toMatch(
      /^10 Wren\s+Mar 1, 2024\s+A small one\.$/
    )
    await page.getByRole('link', {name: '10 Wren'}).last().click()
    const tree = page.locator(isHtml ? '.site-tree a' : '.sidebar-content a', {
      hasText: /Birds|Wren|finch/
    })
    await expect.poll(() => tree.allInnerTexts()).toEqual(['Birds', '2 Zebra finch', '10 Wren'])
    await page.goto(`${site.url}long/`)
    const contents = await page
      .locator(isHtml ? '.site-contents a' : 'starlight-toc a')
      .allInnerTexts()
    expect(contents.slice(-2)).toEqual(['Start', 'End'])
  })

  test('only addresses for other sites have the origin', () => {
    const withOrigin = Object.keys(files).filter((path) =>
      files[path]
        .replace(/<(?:link rel="(?:canonical|sitemap)"|meta property="og:)[^>]*>/g, '')
        .includes('example.com/x')
    )
    expect(withOrigin.filter((path) => !/^(?:feed|sitemap).*\.xml$/.test(path))).toEqual([])
    expect(files['sitemap.xml']).toContain('<loc>https://example.com/x/pond/</loc>')
  })

  test('on a phone nothing is too wide, a diagram can be read, and the graph has names', async () => {
    const page = await open('look/', phone)
    const widths = () =>
      page.evaluate(() =>
        [document.documentElement, document.querySelector('.site-page, main')].map(
          (box) => box.scrollWidth
        )
      )
    expect(await widths()).toEqual([375, 375])
    await page.goto(`${site.url}flow/`)
    const label = page.locator('.blocklink-diagram').getByText('Step0')
    expect((await label.boundingBox()).height).toBeGreaterThan(12)
    expect(await widths()).toEqual([375, 375])
    await page.goto(`${site.url}pond/`)
    await expect.poll(() => page.locator('.blocklink-graph text:visible').count()).toBe(13)
  })

  test('a preview draws a diagram, and a dark page prints dark text', async () => {
    const page = await open('', {colorScheme: 'dark'})
    await page.locator('main').getByRole('link', {name: 'Flow'}).first().hover()
    await page.locator('.blocklink-preview .blocklink-diagram svg').waitFor()
    await page.emulateMedia({media: 'print'})
    expect(Number(/\d+/.exec(await styleOf(page.locator('h1'), 'color')))).toBeLessThan(80)
  })

  describe.runIf(isHtml)('its own search and navigation', () => {
    test('a result has no TeX, a phrase ranks first, and more results are added below', async () => {
      const page = await open('pond/')
      await search(page, 'plumage')
      expect(await results(page).first().innerText()).toContain('The ratio … of plumage')
      await page.locator('dialog input').fill('marsh grass')
      await expect.poll(() => results(page).count()).toBe(8)
      const first = await results(page).first().elementHandle()
      await page.getByRole('button', {name: 'More results'}).click()
      await expect.poll(() => results(page).count()).toBe(13)
      expect(await first.evaluate((link) => link.isConnected && link.textContent)).toContain('Zone')
    })

    test('keys that are typed while search loads are kept', async () => {
      const page = await open('pond/')
      const requested = new Promise((resolve) => page.route('**/search-dialog.js', resolve))
      await page.keyboard.press('Control+k')
      await page.keyboard.type('heron')
      await (await requested).continue()
      expect(await results(page).first().innerText()).toContain('The heron waits')
    })

    test("a folder's entry and breadcrumb lead to its note, and a heading has a link", async () => {
      const page = await open('birds/10-wren/')
      for (const part of ['.site-breadcrumbs', '.site-tree'])
        expect(
          await page.locator(part).getByRole('link', {name: 'Birds'}).getAttribute('href')
        ).toBe('/x/birds/birds/')
      await page.goto(`${site.url}long/`)
      const [contents, graph] = await Promise.all(
        ['.site-contents', '.blocklink-graph'].map((part) => page.locator(part).boundingBox())
      )
      expect(contents.y).toBeLessThan(graph.y)
      await page.locator('#end').getByRole('link').click()
      expect(page.url()).toMatch(/#end$/)
      await page.addStyleTag({content: 'a { color: revert-layer }'})
      expect(await seriousFaults(page)).toEqual([])
    })

    test('a tap beside the drawer only closes it', async () => {
      const page = await open('pond/', phone)
      await page.addStyleTag({
        content: 'main a:last-of-type { position: fixed; inset: 300px 0 auto 330px; height: 99px }'
      })
      await page.getByRole('button', {name: 'Pages'}).tap()
      await page.locator('.site-pages:popover-open').waitFor()
      await page.touchscreen.tap(360, 320)
      await page.waitForTimeout(500)
      expect([page.url(), await page.locator(':popover-open').count()]).toEqual([
        `${site.url}pond/`,
        0
      ])
      await page.touchscreen.tap(360, 320)
      await page.waitForURL('**/reed-11/')
    })
  })
})
