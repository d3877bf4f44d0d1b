import {textOf} from '@blocklink/linker/internal'
import {jsonFiles} from '../json.js'
import {directionOf} from '../language.js'
import {detailsOf, type SiteFile} from '../site/details.js'
import type {Page, Site} from '../types.js'
import {clientFiles} from './client.js'
import {assetUrl, type ExtraPage, hasOrigin, urlIn} from './html.js'
import {redirects} from './redirects.js'
import {FreeRoutes} from './routes.js'
import {tagPages, tagUrl} from './tags.js'
import {feed, sitemaps} from './web.js'

const maxNeighbours = 24

/** An element of a page's `head`. */
export interface HeadTag {
  tag: 'link' | 'meta' | 'script'
  attrs: Record<string, string>
}

/** The client modules that every page loads, in the `html` and `starlight` targets. */
const modules = ['access', 'blocks', 'graph', 'diagrams']

function modulesOf(site: Site): string[] {
  return detailsOf(site).hasViews ? [...modules, 'views'] : modules
}

/** The JSON files that those modules load. */
const loadedJson = /\/(?:routes|graph|tags)\.json$/

/** Returns the tag pages and the static files of a site. `top` is the folder for those, and is empty or ends in `/`. */
export function siteFeatures(site: Site, top: string): {pages: ExtraPage[]; files: SiteFile[]} {
  const {stylesheets, hasAllJson} = detailsOf(site)
  const folder = `${top}blocklink`
  const routes = new FreeRoutes(site)
  const pages = tagPages(site, routes)
  const files = [
    ...clientFiles(site, folder, modulesOf(site)),
    ...Object.entries(stylesheets).map(([name, content]) => ({path: `${folder}/${name}`, content})),
    ...jsonFiles(folder, site, (tag) => tagUrl(site, tag)).filter(
      ({path}) => hasAllJson || loadedJson.test(path)
    ),
    ...redirects(site, routes, top),
    ...(hasOrigin(site) && !hasFile(site, 'sitemap.xml') ? sitemaps(site, pages, top) : []),
    ...(hasOrigin(site) && !hasFile(site, 'feed.xml') ? [feed(site, `${top}feed.xml`)] : [])
  ]
  return {pages, files}
}

/** Returns true if a note or attachment is published at a path of the site. */
export function hasFile({pages, attachments}: Site, path: string): boolean {
  return [...pages, ...attachments].some(({route}) => route.toLowerCase() === path)
}

/** Returns the tags for the `head` of every page. The user's stylesheet comes last, so that it overrides the others. */
export function siteHead(site: Site): HeadTag[] {
  const link = (attrs: HeadTag['attrs']): HeadTag => ({tag: 'link', attrs})
  const feedLink = {
    rel: 'alternate',
    href: urlIn(site, 'feed.xml'),
    type: 'application/atom+xml',
    title: site.title
  }
  return [
    link({rel: 'blocklink-data', href: assetUrl(site, '')}),
    ...modulesOf(site).map((name) => scriptTag(site, name)),
    ...(hasOrigin(site) ? [link(feedLink)] : []),
    ...Object.keys(detailsOf(site).stylesheets).map((name) =>
      link({rel: 'stylesheet', href: assetUrl(site, name)})
    )
  ]
}

export function scriptTag(site: Site, name: string): HeadTag {
  return {tag: 'script', attrs: {type: 'module', src: assetUrl(site, `${name}.js`)}}
}

/** Returns a list of the pages that a page links to or is linked from. The client draws it as a graph. */
export function neighboursHtml(site: Site, page: Page): string {
  const {digests, digestOf, linkTo} = detailsOf(site)
  const citing = digests.linksTo(page.path).map(({from}) => from)
  const all = [...new Set([...digestOf(page).links.map(({to}) => to), ...citing])]
  const items = all.slice(0, maxNeighbours).map((path) => `<li>${linkTo(path)}</li>`)
  const count = `${all.length > items.length ? `${items.length} of ` : ''}${all.length} linked ${all.length === 1 ? 'page' : 'pages'}`
  return `<div class="blocklink-graph"><h2>Graph</h2><details><summary>${count}</summary><ul>${items.join('')}</ul></details></div>\n`
}

/** Returns a note's text direction if it differs from the site's. Front matter decides, or else the note's letters. */
export function ownDirection(site: Site, page: Page): string | undefined {
  const usual = usualDirection(site)
  const given = ['dir', 'direction']
    .map((key) => textOf(page.frontMatter, key))
    .find((one) => one === 'rtl' || one === 'ltr')
  const own = given ?? (detailsOf(site).digestOf(page).isRtl ? 'rtl' : usual)
  return own === usual ? undefined : own
}

export function usualDirection({lang}: Site): string {
  return lang ? directionOf(lang) : 'ltr'
}
