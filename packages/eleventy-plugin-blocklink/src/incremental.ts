import {resolve} from 'node:path'
import {isNotePath} from '@blocklink/core/internal'
import type {EleventyConfig} from './eleventy.js'
import type {EleventySite} from './site.js'
import type {Uses} from './uses.js'

/** Makes `--incremental` build the pages whose embeds, links or backlinks a change alters. */
export function trackChanges(config: EleventyConfig, site: EleventySite, uses: Uses): void {
  /** The key and the backlinks of each page after the last build. Before the first, every page is stale. */
  let built: Map<string, {key: string; sources: string[]}> | undefined
  let pages: string[] = []
  let isWatching = false
  const current = new Map<string, {key: string; sources: string[]}>()

  function stateOf(page: string): {key: string; sources: string[]} {
    const path = site.pathOf(page)
    const sources = (path ? site.vault.backlinks(path) : []).map(({from}) => site.fileOf(from))
    return {
      key: path && isNotePath(path) ? site.host.cacheKey(path) + sources : `${sources}`,
      sources
    }
  }

  site.api.addStaleness((template, changed) => {
    const [page, trigger] = [resolve(template), resolve(changed)]
    const before = built?.get(page)
    const {files, diagnostics} = uses.of(page)
    // The key lacks the new routes, which Eleventy learns later, and the links that templates write.
    if (!built || files.has(trigger) || before?.sources.includes(trigger)) return true
    if (site.pathOf(trigger) && diagnostics.some(({code}) => code === 'missing-note')) return true
    if (before && !current.has(page)) current.set(page, stateOf(page))
    return before?.key !== current.get(page)?.key
  })

  config.on('eleventy.before', ({runMode}) => {
    isWatching = runMode !== 'build'
    current.clear()
  })
  config.on('eleventy.contentMap', ({inputPathToUrl}) => {
    pages = Object.keys(inputPathToUrl).map((file) => resolve(file))
  })
  config.on('eleventy.after', ({results}) => {
    if (isWatching && results.length > 0)
      built = new Map(pages.map((page) => [page, stateOf(page)]))
  })
}
