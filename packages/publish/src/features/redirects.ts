import {decodeUrl, ensure, slugSegment} from '@blocklink/core/internal'
import {listOf} from '@blocklink/linker/internal'
import {detailsOf} from '../site/details.js'
import type {OutputFile, Page, Site} from '../types.js'
import {absoluteUrl, escapeInline, linkHtml, urlIn} from './html.js'
import type {FreeRoutes} from './routes.js'
import {tagUrl} from './tags.js'

type Destination = Pick<Page, 'url' | 'title'>

/** Returns the routes that earlier releases gave to notes and tags which now have other ones. */
export function formerRoutes(site: Site): Map<string, Destination> {
  const {formerUrls, tagRoutes} = detailsOf(site)
  const routes = new Map<string, Destination>()
  for (const page of formerUrls.size > 0 ? site.pages : []) {
    const route = formerUrls.get(page.path)?.slice(urlIn(site, '').length)
    if (route) routes.set(decodeUrl(route).replace(/\/$/, ''), page)
  }
  for (const [route, tag] of tagRoutes().former)
    routes.set(route, {url: tagUrl(site, tag), title: `#${tag}`})
  return routes
}

/**
 * Returns a redirect from each former route, and for each alias one from the URL of a root note of that name.
 * It leaves out those that are taken or ambiguous.
 */
export function redirects(site: Site, routes: FreeRoutes, folder: string): OutputFile[] {
  const aliases = new Map<string, Set<Page>>()
  for (const page of site.pages) {
    for (const alias of listOf(page.frontMatter, 'alias', 'aliases')) {
      const route = alias.split('/').filter(Boolean).map(slugSegment).join('/')
      ensure(aliases, route, () => new Set()).add(page)
    }
  }
  const all = [...formerRoutes(site)]
  for (const [route, [page, rival]] of aliases) if (page && !rival) all.push([route, page])
  return all.flatMap(([route, page]) =>
    routes.take(route)
      ? {path: `${folder}${route}/index.html`, content: redirectHtml(site, page), optional: true}
      : []
  )
}

/** Returns a redirect page. Its script preserves the fragment, which the `meta` tag would drop. */
function redirectHtml(site: Site, page: Destination): string {
  const url = escapeInline(page.url)
  return `<!doctype html>
<meta charset="utf-8">
<title>${escapeInline(page.title)}</title>
<meta name="robots" content="noindex">
<link rel="canonical" href="${escapeInline(absoluteUrl(site, page.url))}">
<script data-url="${url}">location.replace(document.currentScript.dataset.url + location.search + location.hash)</script>
<meta http-equiv="refresh" content="0; url=${url}">
<p>${linkHtml(page)}</p>
`
}

/** Returns a script for the error page, which redirects from the routes that cannot have a file on every system. */
export function redirectScript(site: Site, moves: Array<[route: string, url: string]>): string {
  if (moves.length === 0) return ''
  const urls = Object.fromEntries(
    moves.map(([route, url]) => [new URL(urlIn(site, `${route}/`), 'file:').pathname, url])
  )
  const json = JSON.stringify(urls).replaceAll('<', '\\u003c')
  return `<script>{const url=${json}[location.pathname.replace(/\\/?$/,'/')];if(url)location.replace(url)}</script>\n`
}
