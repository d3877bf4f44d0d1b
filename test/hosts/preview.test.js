// The preview script on pages as different hosts write them.
import {readFileSync} from 'node:fs'
import {afterAll, afterEach, beforeAll, expect, test} from 'vitest'
import {launch, openPage, serve} from '../support/browser.js'
import {folderOf} from '../support/folder.js'
import {closed, dismiss, panelOf, panelText} from './support/preview.js'

const core = (path) => readFileSync(new URL(`../../packages/core/${path}`, import.meta.url), 'utf8')

const html = (body, head = '') => `<!doctype html><meta charset="utf-8"><title>T</title>
<meta name="viewport" content="width=device-width"><link rel="stylesheet" href="/style.css">
<script type="module" src="/preview.js"></script>${head}<body>${body}`

const wrapped = (level, id, text) =>
  `<div class="sl-heading-wrapper"><h${level} id="${id}">${text}</h${level}><a class="sl-anchor-link" href="#${id}">Link</a></div>`

const blocks = `
<p id="^own">Own</p>
<p id="taken">Span<span id="^span"></span></p>
<p>Anchor<a id="^anchor"></a></p>
<ol start="4"><li>Four</li><li><p>Five<span class="blocklink-item" id="^item"></span></p><ul><li>Child</li></ul></li></ol>
<ul><li>Tight<span id="^tight"></span></li><li>Other</li></ul>
<div class="blocklink-block" id="^wrapper"><pre>Wrapped</pre></div>
<div class="blocklink-block" id="^before"></div><div class="blocklink-block" id="^too"></div><pre>After</pre>
<h2 id="plain"><span id="^line"></span>Plain</h2><p>One</p><h3>Deeper</h3>
<div class="blocklink-embed"><h2>Embedded</h2><a class="blocklink-source" href="/"></a></div>
${wrapped(2, 'ü', 'Starlight')}<p>Two</p>${wrapped(3, 'sub', 'Sub')}<p>Three</p>
${wrapped(2, 'slug', 'Custom<span id="custom"></span>')}<p>Four</p>
<section class="footnotes">Notes</section>`

const expected = {
  '^own': 'Own',
  '^span': 'Span',
  '^anchor': 'Anchor',
  '^item': 'FiveChild',
  '^tight': 'Tight',
  '^wrapper': 'Wrapped',
  '^before': 'After',
  '^line': 'Plain',
  plain: 'PlainOneDeeperEmbedded',
  ü: 'StarlightTwoSubThree',
  sub: 'SubThree',
  custom: 'CustomFour'
}
const links = (path) =>
  Object.keys(expected)
    .map((id) => `<a href="${path}#${encodeURI(id)}">${id}</a>`)
    .join(' ')

const cite = (id, sentence) => ({
  from: {url: '/', title: '<b>Home</b>'},
  to: {url: `/routed/#${id}`},
  sentence
})

const files = {
  'preview.js': core('dist/preview.js'),
  'style.css': core('style.css'),
  'index.html': html(`<main>${links('blocks/')}</main>`),
  'blocks/index.html': html(`<main>${links('')}${blocks}</main>`),
  'odd.html': html(`<nav><a href="/blocks/">Menu</a></nav><main>
    <p id="x"><a href="deep/note/#rich">Rich</a> <a href="/blocks/#%5Eown">Next</a></p>
    <p><a href="/gone/#a">Gone</a> <a href="/blocks/#none">None</a> <a href="/style.css">File</a>
    <a href="/blocks/" data-blocklink-preview="off">Off</a></p>
    <a href="/blocks/" style="position: fixed; right: 0; bottom: 0">Corner</a></main>`),
  'deep/note/index.html': html(`<main><div id="rich"><a id="x" href="../up/">Up</a>
    <a href="#x">Here</a><img src="a.svg" srcset="a.svg 1x, b.svg 2x" onload="ran = true">
    <script>ran = true</script><iframe></iframe>
    <svg><path id="p" /><use href="#p" fill="url(#p)" /></svg></div></main>`),
  'deep/note/a.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  'app.html': html('<main></main>', '<link rel="blocklink-backlinks" href="/backlinks.json">'),
  'backlinks.json': JSON.stringify({
    version: 1,
    backlinks: [cite('%5Eline', 'Line'), cite('plain', 'Section'), cite('%5Ebefore', 'Code')]
  })
}

let site
let browser
let page
let errors

beforeAll(async () => {
  browser = await launch()
})
afterEach(async () => {
  await page.close()
  site.close()
  expect(errors).toEqual([])
})
afterAll(async () => {
  await browser.close()
})

async function open(path, options) {
  site = await serve(folderOf(files))
  page = await openPage(browser, options)
  errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  await page.goto(site.url + path)
}
const link = (name) => page.getByRole('link', {name, exact: true})
const focused = () => page.evaluate(() => document.activeElement.textContent)

test.each(['', 'blocks/'])('each carrier gives just its block, from /%s', async (path) => {
  await open(path)
  for (const [id, text] of Object.entries(expected)) {
    await link(id).hover()
    await panelText(page)
    const copy = panelOf(page).locator('> div')
    expect((await copy.textContent()).replace(/\s/g, ''), id).toBe(text)
    if (id === '^item') expect(await copy.locator('ol').getAttribute('start')).toBe('5')
    await dismiss(page)
  }
})

test('a copy keeps its URLs and references, and runs nothing', async () => {
  await open('odd.html')
  await link('Rich').hover()
  await panelText(page)
  const attribute = (selector, name) => panelOf(page).locator(selector).getAttribute(name)
  const note = `${site.url}deep/note/`
  expect(await link('Up').getAttribute('href')).toBe(`${site.url}deep/up/`)
  expect(await link('Here').getAttribute('href')).toBe(`${note}#x`)
  expect(await attribute('img', 'srcset')).toBe(`${note}a.svg 1x, ${note}b.svg 2x`)
  expect(await attribute('use', 'href')).toBe(`#${await attribute('path', 'id')}`)
  expect(await attribute('use', 'fill')).toBe(`url(#${await attribute('path', 'id')})`)
  await page.waitForFunction(() => document.querySelector('img').naturalWidth === 9)
  expect(await panelOf(page).locator('script, iframe').count()).toBe(0)
  expect(await page.evaluate(() => globalThis.ran)).toBe(undefined)
})

test('the arrow key enters a preview, and Tab leaves it for the next link', async () => {
  await open('odd.html')
  await link('Rich').focus()
  await panelText(page)
  expect(await link('Rich').getAttribute('aria-describedby')).toBe('blocklink-preview')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Shift+Tab')
  await closed(page)
  expect(await focused()).toBe('Rich')
  expect(await link('Rich').getAttribute('aria-describedby')).toBe(null)

  await link('Rich').hover()
  await panelText(page)
  await page.keyboard.press('ArrowDown')
  for (const name of ['T', 'Up', 'Here', 'Next']) {
    await page.keyboard.press('Tab')
    expect(await focused()).toBe(name)
  }
  expect(await panelText(page)).toContain('Own')
})

test('a preview stays while the pointer is on it; links with nothing to show get none', async () => {
  await open('odd.html', {viewport: {width: 320, height: 240}})
  await page.clock.install()
  for (const name of ['Menu', 'Gone', 'None', 'File', 'Off']) {
    await link(name).hover()
    await page.clock.runFor(1000)
    await page.evaluate(() => fetch('/blocks/').then((response) => response.text()))
    expect(await panelOf(page).count(), name).toBe(0)
  }
  await link('Corner').hover()
  await panelText(page)
  await panelOf(page).hover()
  await page.clock.runFor(1000)
  expect(await panelText(page)).toContain('Wrapped')
})

test('a tap on a link with nothing to show follows it', async () => {
  await open('odd.html', {hasTouch: true})
  await link('Next').tap()
  expect(await panelText(page)).toContain('Own')
  await page.touchscreen.tap(900, 600)
  await closed(page)
  await link('None').tap()
  await page.waitForURL(/#none$/)
})

test('a first tap never reaches a router, and a swipe from a link previews nothing', async () => {
  await open('odd.html', {hasTouch: true})
  await page.addInitScript(() => {
    globalThis.clicks = 0
    addEventListener('click', () => globalThis.clicks++, true)
  })
  await page.reload()
  const {x, y} = await link('Rich').boundingBox()
  const session = await page.context().newCDPSession(page)
  for (const [type, ...touchPoints] of [
    ['touchStart', {x: x + 5, y: y + 5}],
    ['touchMove', {x: x + 5, y: y + 150}],
    ['touchEnd']
  ]) {
    await session.send('Input.dispatchTouchEvent', {type, touchPoints})
  }
  const fetched = () => performance.getEntriesByType('resource').map(({name}) => name)
  await link('Next').tap()
  expect(await panelText(page)).toContain('Own')
  expect(await page.evaluate(fetched)).not.toContain(`${site.url}deep/note/`)
  expect(await page.evaluate(() => globalThis.clicks)).toBe(0)
})

test('counts come from JSON, and follow a client-side router', async () => {
  await open('app.html')
  const go = (url, content) =>
    page.evaluate(
      ([url, content]) => {
        history.pushState({}, '', url)
        document.body.replaceWith(
          Object.assign(document.createElement('body'), {innerHTML: content})
        )
      },
      [url, `<main>${content}</main>`]
    )
  const counts = () => page.$$eval('button', (all) => all.map(({dataset}) => dataset.count))

  await go('/routed', blocks)
  await expect.poll(counts).toEqual(['1', '2'])
  await go('/routed/', await page.locator('main').innerHTML())
  await expect.poll(counts).toEqual(['1', '2'])
  await page.locator('#plain button').click()
  expect(await panelText(page)).toBe('<b>Home</b> Line<b>Home</b> Section')

  await go('/other/', links('/blocks/') + blocks)
  await link('^own').hover()
  expect(await panelText(page)).toContain('Own')
  expect(await counts()).toEqual([])
})
