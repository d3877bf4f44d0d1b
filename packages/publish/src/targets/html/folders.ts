// Each folder has a page that lists its contents. The client builds its tree from those, so no page contains the whole
// tree.

import {escapeHtml, fileNameOf, folderOf} from '@blocklink/core/internal'
import {
  compareFileNames,
  compareLabels,
  type ExtraPage,
  escapeInline,
  isErrorPage,
  linkHtml,
  urlIn
} from '../../features/html.js'
import {listItems} from '../../features/listing.js'
import {foldersAbove} from '../../output.js'
import {detailsOf} from '../../site/details.js'
import type {Page, Site} from '../../types.js'

/** The path of the list of all pages, whether or not the vault has a home page. */
export const listPath = 'blocklink/pages.html'

export function folderRoute(folder: string): string {
  // Browsers take a backslash for a slash, and Netlify refuses the other two.
  return `blocklink/folders${folder && `/${folder.replace(/[\\#?]/g, encodeURIComponent)}`}`
}

/** Returns the routes that earlier releases gave to the pages of folders with a `#` or `?`, each with its URL now. */
export function formerFolderRoutes(site: Site): Array<[route: string, url: string]> {
  const folders = new Set(
    site.pages.flatMap(({path}) => (/[#?]/.test(path) ? foldersAbove(path) : []))
  )
  return [...folders]
    .filter((folder) => /[#?]/.test(folder))
    .map((folder) => [`blocklink/folders/${folder}`, urlIn(site, `${folderRoute(folder)}/`)])
}

export function folderLink(site: Site, folder: string, attributes?: string): string {
  return linkHtml(
    {url: urlIn(site, `${folderRoute(folder)}/`), title: fileNameOf(folder) || 'Folders'},
    attributes
  )
}

/** Returns a breadcrumb, which leads to the folder's own note if it has one. The client needs the folder's page too. */
export function crumbLink(site: Site, folder: string): string {
  const url = detailsOf(site).folderNoteUrl(folder)
  const listing = ` data-listing="${escapeInline(urlIn(site, `${folderRoute(folder)}/`))}"`
  return url === undefined
    ? folderLink(site, folder)
    : linkHtml({url, title: fileNameOf(folder)}, listing)
}

function folderEntry(site: Site, folder: string): string {
  const url = detailsOf(site).folderNoteUrl(folder)
  return `<li>${folderLink(site, folder, ` class="site-folder"${url ? ` data-note="${escapeInline(url)}"` : ''}`)}</li>\n`
}

/**
 * Returns the notes that are directly in each folder, with the root first. A folder's own note comes first, and the
 * others are sorted by file name.
 */
function notesByFolder(site: Site): Map<string, Page[]> {
  const folders = new Map<string, Page[]>([['', []]])
  for (const page of site.pages.filter((one) => !isErrorPage(one))) {
    for (const folder of foldersAbove(page.path)) if (!folders.has(folder)) folders.set(folder, [])
    folders.get(folderOf(page.path))?.push(page)
  }
  const rank = ({path, route, url}: Page): number =>
    Number(route !== '' && url !== detailsOf(site).folderNoteUrl(folderOf(path)))
  for (const pages of folders.values())
    pages.sort((left, right) => rank(left) - rank(right) || compareFileNames(left, right))
  return new Map([...folders].sort(([left], [right]) => compareLabels(left, right)))
}

export function folderPages(site: Site): ExtraPage[] {
  const folders = notesByFolder(site)
  const inner = new Map([...folders.keys()].map((folder) => [folder, [] as string[]]))
  for (const folder of folders.keys())
    if (folder) inner.get(folderOf(folder))?.push(folderEntry(site, folder))
  return [...folders].map(([folder, pages]) => ({
    folder,
    route: folderRoute(folder),
    title: fileNameOf(folder) || 'Folders',
    html() {
      const items = listItems(site, pages) + (inner.get(folder) ?? []).join('')
      return `<ul class="site-listing blocklink-listing">\n${items}</ul>\n`
    }
  }))
}

/** Renders the list of all pages, grouped by folder. */
export function noteList(site: Site): string {
  const sections = [...notesByFolder(site)].map(([folder, pages]) => {
    const heading = folder && `<h2>${escapeHtml(folder.replaceAll('/', ' / '))}</h2>\n`
    return pages.length > 0
      ? `${heading}<ul>\n${pages.map((page) => `<li>${linkHtml(page)}</li>\n`).join('')}</ul>\n`
      : ''
  })
  return sections.join('') || '<p>No notes are published.</p>\n'
}
