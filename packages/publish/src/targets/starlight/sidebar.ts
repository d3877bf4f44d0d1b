import {encodePath, ensure, folderOf} from '@blocklink/core/internal'
import {compareFileNames, compareLabels, isErrorPage} from '../../features/html.js'
import {detailsOf} from '../../site/details.js'
import type {Page, Site} from '../../types.js'
import {sidebarSettings} from './front-matter.js'

/** An entry of Starlight's `sidebar` option. */
export type SidebarItem =
  {label: string; link: string} | {label: string; collapsed: true; items: SidebarItem[]}

interface Folder {
  pages: Page[]
  folders: Map<string, Folder>
}

/**
 * Returns the sidebar, with the vault's folders sorted by name and its notes by file name, regardless of their URLs.
 */
export function sidebarOf(site: Site): SidebarItem[] {
  const root: Folder = {pages: [], folders: new Map()}
  for (const page of site.pages) {
    if (sidebarSettings(page).hidden || isErrorPage(page)) continue
    let folder = root
    for (const name of page.path.split('/').slice(0, -1)) {
      const inner = ensure(folder.folders, name, () => ({pages: [], folders: new Map()}))
      folder = inner
    }
    folder.pages.push(page)
  }
  return itemsOf(site, root)
}

function itemsOf(site: Site, {pages, folders}: Folder): SidebarItem[] {
  const links = pages
    .map((page) => {
      const {label = page.title, order} = sidebarSettings(page)
      const leads = !page.route || page.url === detailsOf(site).folderNoteUrl(folderOf(page.path))
      return {label, page, link: linkTo(page), order: order ?? (leads ? -Infinity : Infinity)}
    })
    .sort((left, right) => left.order - right.order || compareFileNames(left.page, right.page))
  const groups = [...folders].sort(([left], [right]) => compareLabels(left, right))
  return [
    ...links.map(({label, link}) => ({label, link})),
    ...groups.map(([label, folder]) => ({
      label,
      collapsed: true as const,
      items: itemsOf(site, folder)
    }))
  ]
}

/** Starlight adds the base, and would remove an unencoded `.html`. */
function linkTo({route}: Page): string {
  const path = encodePath(route)
  return path.endsWith('.html') ? `/${path.slice(0, -5)}%2Ehtml` : `/${path && `${path}/`}`
}
