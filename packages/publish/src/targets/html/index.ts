import type {Result} from '@blocklink/core'
import {ensure, escapeHtml} from '@blocklink/core/internal'
import {isMdx} from '@blocklink/linker/internal'
import type {Token} from '@blocklink/markdown-it-syntax/internal'
import {isDeviceName} from '@blocklink/vault/internal'
import type {MarkdownIt} from 'markdown-it'
import {withContentOpen} from 'markdown-it-blocklink/internal'
import {aboutHtml, classAttribute, noteTags} from '../../features/about.js'
import {backlinksHtml} from '../../features/backlinks.js'
import {errorPageOf, linkHtml, urlIn} from '../../features/html.js'
import {
  hasFile,
  neighboursHtml,
  ownDirection,
  siteFeatures,
  usualDirection
} from '../../features/index.js'
import {descriptionOf} from '../../features/listing.js'
import {formerRoutes, redirectScript} from '../../features/redirects.js'
import {searchFiles} from '../../features/search/index.js'
import {detailsOf, type SiteFile, type SiteTarget} from '../../site/details.js'
import type {Page, Site} from '../../types.js'
import {assets} from './assets.js'
import {checkLinks, inspectPage, type Rendered} from './check.js'
import {contentsHtml} from './contents.js'
import {setDirections} from './directions.js'
import {documentsOf, type PageParts} from './document.js'
import {folderPages, formerFolderRoutes, listPath, noteList} from './folders.js'
import {createRenderer} from './renderer.js'

export const searchFolder = 'blocklink/search'

/** Writes static pages that any web server can serve. */
export const html: SiteTarget = {
  name: 'html',
  *files(site) {
    const documentOf = noteDocuments(site, (page, rendered) => inspectPage(site, page, rendered))
    yield* assets(site)
    for (const page of site.pages)
      yield {
        path: fileOf(page),
        source: page,
        key: detailsOf(site).sharedKey,
        content: () => documentOf(page)
      }
    yield* siteFiles(site)
  },
  check: (site) => checkLinks(site, noteParts(site)),
  lateFolder: (site) => searchFiles(site, searchFolder)
}

/** Returns a function that renders a note's whole page. `onContent` gets the part that is the note's own. */
export function noteDocuments(
  site: Site,
  onContent?: (page: Page, rendered: Rendered) => void
): (page: Page) => string {
  const document = documentsOf(site)
  const partsOf = noteParts(site)
  return (page) => {
    const parts = partsOf(page)
    onContent?.(page, parts)
    return document(parts)
  }
}

/** Yields every file except for the notes' pages, the shared assets and the search index. */
export function* siteFiles(site: Site): Iterable<SiteFile> {
  const document = documentsOf(site)
  const titled = (title: string, content: string, more?: Partial<PageParts>): string =>
    document({title, content: titleHtml(title) + content, ...more})
  const key = detailsOf(site).listingKey
  const {pages: tagPages, files} = siteFeatures(site, '')

  const paths = new Set(site.pages.map(fileOf))
  for (const path of ['index.html', listPath]) {
    if (!paths.has(path)) yield {path, key, content: () => titled(site.title, noteList(site))}
  }
  for (const {route, title, html: content, folder} of [...tagPages, ...folderPages(site)]) {
    const parts = {url: urlIn(site, `${route}/`), path: folder}
    yield {
      path: `${route}/index.html`,
      key,
      content: () => titled(title, content(), parts),
      optional: true
    }
  }
  if (!hasFile(site, '404.html')) {
    const own = errorPageOf(site)
    const list = linkHtml({url: urlIn(site, listPath), title: 'the list of all pages'})
    const reserved = [...formerRoutes(site)].filter(([route]) =>
      route.split('/').some(isDeviceName)
    )
    const script = redirectScript(site, [
      ...reserved.map(([route, {url}]): [string, string] => [route, url]),
      ...formerFolderRoutes(site)
    ])
    const content = (): string =>
      own
        ? document({title: own.title, content: noteParts(site)(own).content + script})
        : titled('Page not found', `<p>Try the search, or ${list}.</p>\n${script}`)
    yield {path: '404.html', content, optional: true}
  }
  for (const file of site.attachments) yield {path: file.route, source: file, content: file.read}
  yield* files
}

/** Returns a function that renders a note. */
function noteParts(site: Site): (page: Page) => PageParts & Rendered {
  const renderers = new Map<boolean, MarkdownIt>()
  return (page) => {
    const {path, title, url, hasTitleHeading} = page
    const mdx = isMdx(path, undefined)
    const md = ensure(renderers, mdx, () => createRenderer(site, mdx))
    const env: {path: string; blocklink?: Result} = {path}
    const tokens = md.parse(page.source(), env)
    const hasRawHtml = mdx || containsHtml(tokens)
    const dir = ownDirection(site, page)
    setDirections(tokens, dir ?? usualDirection(site))
    const start = hasTitleHeading ? tokens.findIndex(({type}) => type === 'heading_open') : -1
    // A picture or a line of fields may stand above the title.
    const titleTokens =
      start < 0
        ? []
        : tokens.splice(start, tokens.findIndex(({type}) => type === 'heading_close') + 1 - start)
    const [heading, text] = [titleTokens, tokens].map((part) =>
      md.renderer.render(part, md.options, env)
    )
    return {
      title,
      url,
      path,
      content: (heading || titleHtml(title)) + aboutHtml(site, page) + text,
      description: descriptionOf(site, page),
      head: noteTags(site, page),
      attributes: classAttribute(page),
      dir,
      contents: contentsHtml(tokens),
      graph: neighboursHtml(site, page),
      backlinks: backlinksHtml(site, page),
      hasRawHtml,
      result: env.blocklink as Result
    }
  }
}

function containsHtml(tokens: Token[]): boolean {
  return withContentOpen(tokens).some(
    ({type, children}) => type.startsWith('html_') || (children !== null && containsHtml(children))
  )
}

function titleHtml(title: string): string {
  return `<h1>${escapeHtml(title)}</h1>\n`
}

export function fileOf({url, route}: Page): string {
  return url.endsWith('.html') ? route : `${route && `${route}/`}index.html`
}
