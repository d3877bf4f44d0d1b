import {escapeHtml} from '@blocklink/core/internal'
import {
  absoluteUrl,
  assetUrl,
  escapeInline,
  hasOrigin,
  linkHtml,
  urlIn
} from '../../features/html.js'
import type {HeadTag} from '../../features/index.js'
import {scriptTag, siteHead} from '../../features/index.js'
import {directionOf} from '../../language.js'
import {foldersAbove} from '../../output.js'
import type {Site} from '../../types.js'
import {ownModules} from './assets.js'
import {crumbLink, folderLink, listPath} from './folders.js'

/** The parts that differ from page to page. */
export interface PageParts {
  title: string
  /** The page's content, including its level 1 heading. */
  content: string
  /** The page's URL. It is absent for the 404 page, which is served at any URL. */
  url?: string
  description?: string
  /** The path of its note or folder, for the breadcrumbs. */
  path?: string
  head?: HeadTag[]
  dir?: string | undefined
  /** The attributes of `main`, each with a space before it. */
  attributes?: string
  contents?: string
  graph?: string
  backlinks?: string
}

/** This script runs before the page is painted, so that a dark page never flashes white. */
const themeScript =
  "try{const t=localStorage.getItem('blocklink-theme');if(t)document.documentElement.dataset.theme=t}catch{}"

const icon = (path: string): string =>
  `<svg viewBox="0 0 24 24" width="20" height="20" aria-hidden="true"><path d="${path}"/></svg>`
const icons = {
  menu: icon('M4 6h16M4 12h16M4 18h16'),
  search: icon('M20 20l-5-5M17 10.5a6.5 6.5 0 11-13 0 6.5 6.5 0 0113 0'),
  theme: icon('M20 14.5A8.5 8.5 0 019.5 4 8.5 8.5 0 1020 14.5')
}

/** Returns a function that wraps some parts in a whole page. The HTML that all pages share is rendered once. */
export function documentsOf(site: Site): (parts: PageParts) => string {
  const {lang} = site
  const language = lang ? ` lang="${lang}"${directionOf(lang) === 'rtl' ? ' dir="rtl"' : ''}` : ''
  const home = linkHtml({url: urlIn(site, ''), title: site.title})
  const shared = [
    {tag: 'link', attrs: {rel: 'icon', href: 'data:,'}},
    {tag: 'link', attrs: {rel: 'stylesheet', href: assetUrl(site, 'style.css')}},
    ...ownModules.map((name) => scriptTag(site, name)),
    ...siteHead(site)
  ] satisfies HeadTag[]
  const head = `${shared.map(tagHtml).join('')}<script>${themeScript}</script>`
  const top = `<a class="site-skip" href="#blocklink-main">Skip to the text</a>
<header><button class="site-menu" type="button" popovertarget="blocklink-pages" aria-label="Pages">${icons.menu}</button>${home}<button class="site-search" type="button" data-blocklink-search aria-label="Search" aria-keyshortcuts="Control+K Meta+K">${icons.search}<span>Search</span></button><button class="site-theme" type="button" aria-label="Dark theme">${icons.theme}</button></header>
<nav id="blocklink-pages" class="site-pages" aria-label="Pages" popover><div class="site-tree">${folderLink(site, '')}</div>${linkHtml({url: urlIn(site, listPath), title: 'All pages'})}</nav>`

  return (parts) => {
    const {title, content, path = '', dir, contents = '', graph, backlinks = ''} = parts
    const crumbs = foldersAbove(path).map((folder) => `<li>${crumbLink(site, folder)}</li>`)
    const breadcrumbs =
      crumbs.length > 0
        ? `<nav class="site-breadcrumbs" aria-label="Breadcrumbs"><ol><li>${home}</li>${crumbs.join('')}</ol></nav>\n`
        : ''
    return `<!doctype html>
<html${language}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
${[...metaOf(site, parts), ...(parts.head ?? [])].map(tagHtml).join('')}${head}
</head>
<body>
${top}
<div class="site-page" id="blocklink-main"${dir ? ` dir="${dir}"` : ''}>
${breadcrumbs}<main${parts.attributes ?? ''}>
${content}</main>
${backlinks}</div>
<div class="site-side">${contents}${graph ? `<aside aria-label="Graph">${graph}</aside>` : ''}</div>
</body>
</html>
`
  }
}

/** Returns the tags for search engines and for link previews on other sites. */
function metaOf(site: Site, {title, description, url}: PageParts): HeadTag[] {
  const address = hasOrigin(site) && url ? absoluteUrl(site, url) : undefined
  const openGraph = {title, description, type: 'article', site_name: site.title, url: address}
  return [
    ...(description
      ? [{tag: 'meta', attrs: {name: 'description', content: description}} as const]
      : []),
    ...Object.entries(openGraph).flatMap(([key, content]): HeadTag | [] =>
      content ? {tag: 'meta', attrs: {property: `og:${key}`, content}} : []
    ),
    ...(address ? [{tag: 'link', attrs: {rel: 'canonical', href: address}} as const] : [])
  ]
}

function tagHtml({tag, attrs}: HeadTag): string {
  const attributes = Object.entries(attrs).map(
    ([name, value]) => ` ${name}="${escapeInline(value)}"`
  )
  return `<${tag}${attributes.join('')}>${tag === 'script' ? '</script>' : ''}\n`
}
