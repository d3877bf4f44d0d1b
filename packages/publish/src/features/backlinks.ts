import {addTo, decodeUrl, escapeHtml} from '@blocklink/core/internal'
import {detailsOf} from '../site/details.js'
import type {Backlink, Page, Site} from '../types.js'
import {escapeInline} from './html.js'

/** If a page has more links than this, only the first sentence is shown and the others are folded. */
const maxUnfolded = 2

/**
 * Renders a page's backlinks, grouped by their source page, or returns `''` if there are none. The preview script reads
 * its counts from this list. The HTML has no blank line, so in Markdown it is one HTML block.
 */
export function backlinksHtml(site: Site, {path}: Page): string {
  // This avoids `page.backlinks`, which stays in memory once it is read and would be too large for a big site.
  const {digests, linkTo} = detailsOf(site)
  const backlinks = digests.backlinksOf(path)
  if (backlinks.length === 0) return ''
  const groups = groupBy(backlinks, ({from}) => from.path).map((links) => groupHtml(links, linkTo))
  return `<aside class="blocklink-backlinks" aria-label="Backlinks"><h2>Backlinks</h2><ul>\n${groups.join('')}</ul></aside>\n`
}

function groupBy(links: Backlink[], keyOf: (link: Backlink) => string): Backlink[][] {
  const groups = new Map<string, Backlink[]>()
  for (const link of links) {
    const key = keyOf(link)
    addTo(groups, key, link)
  }
  return [...groups.values()]
}

function groupHtml(links: Backlink[], linkTo: (path: string) => string): string {
  const {from} = links[0] as Backlink
  // Two links to the same place in one sentence count as one citation.
  const rows = (
    links.length > 1 ? groupBy(links, ({to, sentence}) => `${to.url} ${sentence}`) : [links]
  ).map(rowHtml)
  const folded = rows.length > maxUnfolded ? rows.splice(1) : []
  const more =
    folded.length > 0
      ? `<details><summary>${folded.length} more</summary><ul>${folded.join('')}</ul></details>`
      : ''
  return `<li class="blocklink-citing">${linkTo(from.path)}<ul>${rows.join('')}</ul>${more}</li>\n`
}

function rowHtml(links: Backlink[]): string {
  const {from, to, sentence} = links[0] as Backlink
  const hash = to.url.indexOf('#')
  const target =
    hash < 0 ? '' : ` data-blocklink-target="${escapeInline(decodeUrl(to.url.slice(hash + 1)))}"`
  const text = (start: number, end?: number): string =>
    escapeHtml(sentence.slice(start, end)).replace(/`([^`]+)`/g, '<code>$1</code>')
  let html = ''
  let at = 0
  for (const {start, end} of links) {
    if (start < at || start === end) continue
    html += `${text(at, start)}<mark>${text(start, end)}</mark>`
    at = end
  }
  // A picture that is a link has no words.
  const words = html + text(at) || '…'
  return `<li${target}><a href="${escapeInline(from.url)}"><span class="blocklink-sentence" dir="auto">${words}</span></a></li>`
}
