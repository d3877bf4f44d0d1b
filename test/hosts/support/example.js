// What must hold of the example vault on every host.
import {readdirSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {expect} from 'vitest'
import {launch, openPage, serve} from '../../support/browser.js'
import {highlightedText} from './reader.js'

/** The files under a folder that hold a text. */
export function filesWith(folder, text) {
  return readdirSync(folder, {recursive: true}).filter((path) => {
    const file = join(folder, path)
    return statSync(file).isFile() && readFileSync(file).includes(text)
  })
}

/** By the text of each link on the home page: what its block holds, and what lies just outside. */
const blocks = {
  'A paragraph': ['rest for half an hour', 'Mix everything'],
  'A list item': ['10 g salt', '320 g water'],
  'A heading': ['Method', 'Mix everything'],
  'A table': ['120 s', 'For more or fewer'],
  'A code block': ['const grams', 'For more or fewer']
}

/** Serve a built site, click each block link of the example's home page, and see its block. */
export async function expectBlockLinksToLand(folder, {base = '/', home = ''} = {}) {
  const site = await serve(folder, base)
  const browser = await launch()
  try {
    const page = await openPage(browser, {viewport: {width: 1100, height: 420}})
    for (const [name, [inside, outside]] of Object.entries(blocks)) {
      await page.goto(site.url + home)
      await page.getByRole('link', {name, exact: true}).click()
      await expect
        .poll(() => highlightedText(page), {timeout: 15_000, message: name})
        .toEqual([expect.stringContaining(inside)])
      expect((await highlightedText(page))[0], name).not.toContain(outside)
    }
  } finally {
    await browser.close()
    site.close()
  }
}

/** Click each link of a page, and see its block, which lies in a closed part of its own page. */
export async function expectHiddenBlocksToShow(folder, home, blocks, base = '/') {
  const site = await serve(folder, base)
  const browser = await launch()
  try {
    const page = await openPage(browser, {viewport: {width: 1100, height: 420}})
    const shown = (message) => expect.poll(() => highlightedText(page), {timeout: 15_000, message})
    for (const [name, text] of Object.entries(blocks)) {
      await page.goto(site.url + home)
      await page.getByRole('link', {name, exact: true}).click()
      await shown(name).toEqual([expect.stringContaining(text)])
      // The same from another site.
      const url = page.url()
      await page.goto('about:blank')
      await page.goto(url)
      await shown(`${name}, loaded`).toEqual([expect.stringContaining(text)])
    }
  } finally {
    await browser.close()
    site.close()
  }
}
