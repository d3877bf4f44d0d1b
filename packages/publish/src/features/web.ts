// A site's sitemap and feed.

import {escapeHtml} from '@blocklink/core/internal'
import type {OutputFile, Site} from '../types.js'
import {dateOf} from './dates.js'
import {absoluteUrl, type ExtraPage, escapeInline, isErrorPage, urlIn} from './html.js'
import {descriptionOf} from './listing.js'

const maxEntries = 50
const maxSitemap = 50_000

/** Returns the sitemap. A site with more URLs than one file may have gets several files and an index. */
export function sitemaps(site: Site, extraPages: ExtraPage[], folder: string): OutputFile[] {
  const urls = [
    ...site.pages.filter((page) => !isErrorPage(page)).map(({url}) => url),
    ...extraPages.map(({route}) => urlIn(site, `${route}/`))
  ]
  const file = (path: string, root: string, tag: string, list: string[]): OutputFile => ({
    path: folder + path,
    optional: true,
    content: xml(
      `<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${list.map((url) => `<${tag}><loc>${escapeHtml(absoluteUrl(site, url))}</loc></${tag}>\n`).join('')}</${root}>`
    )
  })
  if (urls.length <= maxSitemap) return [file('sitemap.xml', 'urlset', 'url', urls)]
  const parts = Array.from({length: Math.ceil(urls.length / maxSitemap)}, (_, index) =>
    file(
      `blocklink/sitemap-${index}.xml`,
      'urlset',
      'url',
      urls.slice(index * maxSitemap, (index + 1) * maxSitemap)
    )
  )
  return [
    file(
      'sitemap.xml',
      'sitemapindex',
      'sitemap',
      parts.map(({path}) => urlIn(site, path.slice(folder.length)))
    ),
    ...parts
  ]
}

/** Returns an Atom feed of the newest notes that have a date. */
export function feed(site: Site, path: string): OutputFile {
  return {path, optional: true, content: () => feedXml(site)}
}

function feedXml(site: Site): string {
  const dated = site.pages
    .flatMap((page) => {
      const published = dateOf(page, 'created')?.time
      return published ? {page, published, updated: dateOf(page, 'updated')?.time ?? published} : []
    })
    .sort((left, right) => right.published.localeCompare(left.published))
    .slice(0, maxEntries)
  const entries = dated.map(({page, published, updated}) => {
    const url = escapeInline(absoluteUrl(site, page.url))
    return `<entry><id>${url}</id><title>${escapeInline(page.title)}</title><link href="${url}"/><published>${published}</published><updated>${updated}</updated><summary>${escapeInline(descriptionOf(site, page))}</summary></entry>\n`
  })
  const [home, title] = [escapeInline(absoluteUrl(site, urlIn(site, ''))), escapeInline(site.title)]
  const updated =
    dated
      .map((entry) => entry.updated)
      .sort()
      .at(-1) ?? new Date(0).toISOString()
  const head = `<id>${home}</id><title>${title}</title><author><name>${title}</name></author><link href="${home}"/><link rel="self" href="${home}feed.xml"/><updated>${updated}</updated>`
  return xml(`<feed xmlns="http://www.w3.org/2005/Atom">\n${head}\n${entries.join('')}</feed>`)
}

/** Returns an XML document, without the control characters that XML cannot represent. */
function xml(content: string): string {
  return `<?xml version="1.0" encoding="utf-8"?>\n${content.replace(/[^\P{Cc}\t\n]|[\uFFFE\uFFFF]/gu, '')}\n`
}
