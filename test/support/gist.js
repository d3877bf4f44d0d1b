import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {publish} from '@blocklink/publish'
import {select, selectAll} from 'hast-util-select'
import {folderOf} from './folder.js'
import {parse, textOf} from './html.js'

/** What a reader sees of a page's body in every target, whatever the host's markup. */
export function gistOf(body) {
  const all = (selector) => selectAll(selector, body)
  return {
    headings: all('h2:not(#footnote-label), h3').map(textOf),
    blocks: all('[id^="^"]')
      .map(({properties}) => properties.id)
      .sort(),
    formulas: all('math, code.language-math, code.math-error').length,
    rawFormulas: all('p, li').filter((node) => !select('code', node) && textOf(node).includes('$$'))
      .length,
    items: all(':not(.blocklink-tags) > li').length,
    breaks: all('br').length,
    media: all('img, iframe').map(({tagName, properties}) => `${tagName} ${properties.width}`)
  }
}

/** The gist of a vault's `page.md` in the `html` target. */
export async function htmlGistOf(vault) {
  const root = folderOf(vault)
  await publish({root, out: join(root, '../site')})
  const html = readFileSync(join(root, '../site/page/index.html'), 'utf8')
  return gistOf(select('main', parse(html, false)))
}
