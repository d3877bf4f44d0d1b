import type {SiteHost} from './host.js'

/** A published note that links to a page or embeds it. */
export interface Backlink {
  url: string
  title: string
  /** The note's path in the vault. */
  path: string
}

/** Returns one backlink for each published note that links to a file, sorted by path. */
export function backlinksOf(host: SiteHost, target: string): Backlink[] {
  const sources = host.vault
    .backlinks(target)
    .filter(({syntax}) => syntax === 'wikilink' || host.pluginOptions.markdownLinks !== false)
    .map(({from}) => from)
  return [...new Set(sources)]
    .filter((path) => path !== target && host.isPublished(path))
    .map((path) => {
      const {url, title = path} = host.store.target(path)
      return {url, title, path}
    })
}
