// The entry `astro-blocklink/backlinks`, for a site's pages and layouts. Vite bundles it with the site.
import pages from 'virtual:astro-blocklink/backlinks'
import {routeKey} from './routes/route-key.js'

/** A published note that links to a page or embeds it. */
export interface Backlink {
  /** The note's URL, with Astro's `base`. */
  url: string
  title: string
  /** The note's path in the vault. */
  path: string
}

/** Returns the backlinks of a page, sorted by path. Pass `Astro.url`, or the page's entry in a collection. */
export function getBacklinks(page: URL | {filePath?: string | undefined}): Backlink[] {
  const key = page instanceof URL ? routeKey(page.pathname) : page.filePath
  return pages.get(key) ?? []
}
