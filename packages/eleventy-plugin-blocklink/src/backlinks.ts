import {resolve} from 'node:path'
import {fileUrl} from '@blocklink/core/internal'
import {backlinksOf} from '@blocklink/host/internal'
import type {EleventyConfig} from './eleventy.js'
import type {EleventySite} from './site.js'

/** A published note that links to a page or embeds it. */
export interface Backlink {
  /** The note's URL. Like `page.url`, it has no path prefix. */
  url: string
  title: string
  /** The note's path in the vault. */
  path: string
}

/** Adds the data `backlinks` to each page, unless the site has its own data of that name. */
export function addBacklinks(config: EleventyConfig, site: EleventySite): void {
  // Eleventy keeps a page's data from one build to the next.
  const ours = new WeakSet<object>()
  const lists = new Map<string, Backlink[]>()

  config.addPreprocessor('blocklink-backlinks', '*', (data) => {
    if (data.backlinks !== undefined && !ours.has(data.backlinks as object)) return undefined
    const list: Backlink[] = []
    ours.add(list)
    lists.set(resolve(data.page.inputPath), list)
    data.backlinks = list
    return undefined
  })

  // Before this event, it is unknown which notes have a page and what their URLs are.
  config.on('eleventy.contentMap', () => {
    for (const [file, list] of lists) {
      for (const backlink of backlinksTo(site, file)) list.push(backlink)
    }
    lists.clear()
  })
}

function backlinksTo(site: EleventySite, file: string): Backlink[] {
  const target = site.pathOf(file)
  return (target === undefined ? [] : backlinksOf(site.host, target)).map((backlink) => ({
    ...backlink,
    url: fileUrl(site.routeOf(site.fileOf(backlink.path))?.slice(1) ?? '')
  }))
}
