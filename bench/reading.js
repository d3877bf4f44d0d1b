// `node bench/reading.js <built site> [samples]` tries a site of the `html` or `starlight` target in Chromium. It
// counts the search results that open with their passage in view and marked, and the pages wider than a phone.
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {launch, openPage, serve} from '../test/support/browser.js'

const [folder, samples = 60] = process.argv.slice(2)
const {pages} = JSON.parse(readFileSync(join(folder, 'blocklink/search.json'), 'utf8'))
const [site, browser] = await Promise.all([serve(folder), launch()])
const isStarlight = existsSync(join(folder, 'pagefind'))
const urlOf = (path) => new URL(path, site.url).href

/** Evenly spaced runs of four plain words, each from another passage. */
function queries() {
  const runs = pages.flatMap(({text}) =>
    text
      .split('\n')
      .flatMap((line) =>
        /[\\^_{]/.test(line)
          ? []
          : (/(?<=\s)(?:\p{L}{3,} ){3}\p{L}{3,}(?=\s)/u.exec(line)?.[0] ?? [])
      )
  )
  const step = Math.max(runs.length / samples, 1)
  return Array.from(
    {length: Math.min(samples, runs.length)},
    (_, at) => runs[Math.floor(at * step)]
  )
}

/** Runs in the page. Returns true if a highlighted element has all of some words, and the first is in the window. */
function showsWords(words) {
  const marked = [...document.querySelectorAll('main *')].filter((element) =>
    getComputedStyle(element).boxShadow.includes('250, 204, 21')
  )
  return marked.some((element) => {
    if (!words.every((word) => element.textContent.toLowerCase().includes(word))) return false
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT)
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      for (const {index} of node.data.toLowerCase().matchAll(new RegExp(words[0], 'g'))) {
        const range = new Range()
        range.setStart(node, index)
        range.setEnd(node, index + 1)
        const {top, height} = range.getBoundingClientRect()
        if (height > 0 && top > 56 && top < innerHeight) return true
      }
    }
    return false
  })
}

async function lands(page, query) {
  await page.goto(urlOf(pages[0].url))
  await page.locator('[data-blocklink-search], [data-open-modal]:enabled').click()
  // Starlight's search ranks a phrase first only if it is in quotes.
  await page.locator('dialog input').fill(isStarlight ? `"${query}"` : query)
  const result = page
    .locator(
      '.blocklink-results a, .pagefind-ui__result-nested a, .pagefind-ui__result-inner:not(:has(.pagefind-ui__result-nested)) a'
    )
    .first()
  await result.click()
  await page.waitForFunction(showsWords, query.toLowerCase().split(' '))
  await page.waitForLoadState()
  return page.evaluate(showsWords, query.toLowerCase().split(' '))
}

const desktop = await openPage(browser, {viewport: {width: 1280, height: 720}})
desktop.setDefaultTimeout(4000)
const missed = []
for (const query of queries())
  if (!(await lands(desktop, query).catch(() => false))) missed.push(`${query}: ${desktop.url()}`)
console.log(`${queries().length - missed.length} of ${queries().length} results land`, missed)

const phone = await openPage(browser, {viewport: {width: 375, height: 700}})
const wide = []
for (const {url} of pages) {
  await phone.goto(urlOf(url))
  const isWide = await phone.evaluate(() =>
    [document.documentElement, document.querySelector('.site-page, main')].some(
      (box) => box.scrollWidth > box.clientWidth
    )
  )
  if (isWide) wide.push(url)
}
console.log(`${wide.length} of ${pages.length} pages scroll sideways at 375 px`, wide)
await browser.close()
site.close()
