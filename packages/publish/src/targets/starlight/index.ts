import {escapeHtml, noteUrl} from '@blocklink/core/internal'
import {aboutHtml, classAttribute} from '../../features/about.js'
import {errorPageOf} from '../../features/html.js'
import {ownDirection, siteFeatures, siteHead} from '../../features/index.js'
import {directionOf} from '../../language.js'
import type {SiteFile, SiteTarget} from '../../site/details.js'
import {detailsOf} from '../../site/details.js'
import type {OutputFile, Page, Site} from '../../types.js'
import {frontMatterOf, yaml} from './front-matter.js'
import {starlightMarkdown} from './markdown.js'
import {placeOf, type StarlightLocation} from './places.js'
import {projectFiles} from './project.js'
import {type SidebarItem, sidebarOf} from './sidebar.js'

/** Writes a Starlight project that depends on no Blocklink package. */
export const starlight: SiteTarget = {
  name: 'starlight',
  *files(site) {
    const sidebar = sidebarOf(site)
    const features = siteFeatures(site, 'public/')
    const places = [...site.pages, ...features.pages].map(placeOf)
    const moves = places.flatMap(({slug, moveTo}) => (moveTo ? {slug, file: moveTo} : []))
    yield* projectFiles(site, {
      title: site.title,
      ...(site.lang && {locale: localeOf(site.lang)}),
      ...addressOf(site),
      head: siteHead(site),
      sidebar,
      moves
    })

    for (const page of site.pages) yield noteFile(site, page, placeOf(page))
    const errorPage = errorPageOf(site)
    if (errorPage?.route === '404')
      yield {...noteFile(site, errorPage, placeOf({route: '404.html'})), optional: true}
    for (const page of features.pages) {
      const {file, slug} = placeOf(page)
      yield {
        path: file,
        optional: true,
        content:
          yaml({title: page.title, slug, tableOfContents: false, pagefind: false}) + page.html()
      }
    }
    if (!places.some(({slug}) => slug === 'index')) yield homePage(site, sidebar)
    for (const file of site.attachments)
      yield {path: `public/${file.route}`, source: file, content: file.read}
    yield* features.files
  }
}

function noteFile(site: Site, page: Page, {file, slug}: StarlightLocation): SiteFile {
  const content = (): string => {
    const {body, titleIds} = starlightMarkdown(site, page)
    const text = `${aboutHtml(site, page).replace(/\n$/, '\n\n')}${body}`
    const dir = ownDirection(site, page)
    const attributes = (dir ? ` dir="${dir}"` : '') + classAttribute(page)
    return (
      frontMatterOf(site, page, slug, titleIds) +
      (attributes ? `<div${attributes}>\n\n${text}\n\n</div>\n` : text)
    )
  }
  return {path: file, source: page, key: detailsOf(site).sharedKey, content}
}

/** Returns a language in the format of Starlight's `locales`. */
function localeOf(lang: string): {label: string; lang: string; dir: string} {
  return {label: lang, lang, dir: directionOf(lang)}
}

/** Astro has separate options for the origin and the path of a base. */
function addressOf(site: Site): {site: string | undefined; base: string} {
  return {site: detailsOf(site).origin, base: new URL(site.base ?? '/', 'file:///').pathname}
}

/** Returns a home page that lists the navigation. */
function homePage(site: Site, sidebar: SidebarItem[]): OutputFile {
  const root = noteUrl('index', site.base)
  const list = (items: SidebarItem[]): string => `<ul>\n${items.map(item).join('')}</ul>`
  const item = (entry: SidebarItem): string => {
    const label = escapeHtml(entry.label).replace(/\s+/g, ' ')
    return 'items' in entry
      ? `<li>${label}${list(entry.items)}</li>\n`
      : `<li><a href="${escapeHtml(root + entry.link.slice(1))}">${label}</a></li>\n`
  }
  const head = yaml({title: site.title, tableOfContents: false, pagefind: false})
  const body = site.pages.length > 0 ? list(sidebar) : 'No notes are published.'
  return {path: placeOf({route: ''}).file, content: `${head}${body}\n`}
}
