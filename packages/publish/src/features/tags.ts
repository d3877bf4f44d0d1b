import {folderOf} from '@blocklink/core/internal'
import {detailsOf} from '../site/details.js'
import type {Page, Site} from '../types.js'
import {compareLabels, type ExtraPage, isErrorPage, linkHtml, urlIn} from './html.js'
import {listItems} from './listing.js'
import type {FreeRoutes} from './routes.js'
import {levelsOf} from './tag-routes.js'

/** A tag's page. Tags that differ only in letter case share it. */
interface TagEntry {
  name: string
  /** The notes that have the tag or one nested in it. */
  pages: Set<Page>
  children: TagEntry[]
}

/** Returns the URL of a tag's page, or of the note that has its route. The empty tag has the list of all tags. */
export function tagUrl(site: Site, tag: string): string {
  return urlIn(site, `${detailsOf(site).tagRoutes().routeOf(tag)}/`)
}

export function tagHtml(site: Site, tag: string): string {
  return linkHtml({url: tagUrl(site, tag), title: `#${tag}`}, ' class="blocklink-tag"')
}

/** Returns a page for each tag and each of its parents, and one that lists all tags. A site without tags gets none. */
export function tagPages(site: Site, routes: FreeRoutes): ExtraPage[] {
  const entries = new Map<string, TagEntry>()
  function entryFor(name: string): TagEntry {
    const route = detailsOf(site).tagRoutes().routeOf(name)
    let entry = entries.get(route)
    if (!entry) {
      entry = {name, pages: new Set(), children: []}
      entries.set(route, entry)
      if (name) entryFor(folderOf(name)).children.push(entry)
    }
    return entry
  }
  for (const page of site.pages) {
    for (const tag of page.tags) {
      for (let name = levelsOf(tag).join('/'); name; name = folderOf(name))
        entryFor(name).pages.add(page)
    }
  }

  const treeHtml = (children: TagEntry[]): string => {
    const items = children
      .toSorted((left, right) => compareLabels(left.name, right.name))
      .map(
        ({name, pages, children: below}) =>
          `<li>${tagHtml(site, name)} <small>${pages.size}</small>${treeHtml(below)}</li>`
      )
    return items.length > 0 ? `<ul class="blocklink-tag-tree">${items.join('')}</ul>` : ''
  }
  function contentOf({name, pages, children}: TagEntry): string {
    const above = folderOf(name)
    const up = name
      ? `<p>In ${above ? tagHtml(site, above) : linkHtml({url: tagUrl(site, ''), title: 'all tags'})}</p>\n`
      : ''
    const notes = [...pages]
      .filter((page) => !isErrorPage(page))
      .sort((left, right) => compareLabels(left.title, right.title))
    const list =
      notes.length > 0 ? `<ul class="blocklink-listing">\n${listItems(site, notes)}</ul>` : ''
    return `${up}${treeHtml(children)}${list}\n`
  }
  return [...entries]
    .filter(([route]) => routes.take(route))
    .map(([route, entry]) => ({
      route,
      title: entry.name ? `#${entry.name}` : 'Tags',
      html: () => contentOf(entry)
    }))
}
