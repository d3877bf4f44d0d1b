import {resolve} from 'node:path'
import {isNotePath} from '@blocklink/core/internal'
import {backlinksOf} from './backlinks.js'
import type {EleventyConfig} from './eleventy.js'
import type {Site} from './site.js'
import type {Uses} from './uses.js'

/** Make `--incremental` build the pages whose embeds, links or backlinks a change alters. */
export function trackChanges(config: EleventyConfig, site: Site, uses: Uses): void {
  /** Each page's backlinks as they were written. Until there are any, every page is suspect. */
  let written: Map<string, Set<string>> | undefined
  let pages: string[] = []
  const changed = new Set<string>()
  const affected = new Set<string>()

  function isStale(page: string, trigger: string): boolean {
    if (!written || affected.has(page)) return true
    if (changed.size > 0 && uses.lacks(page)) return true
    return [trigger, ...changed].some(
      (file) => uses.of(page).has(file) || written?.get(page)?.has(file)
    )
  }

  site.api.addStaleness((file, trigger) => isStale(resolve(file), resolve(trigger)))

  config.on('eleventy.contentMap', ({inputPathToUrl}) => {
    pages = Object.keys(inputPathToUrl).map((file) => resolve(file))
  })

  config.on('eleventy.after', ({results}) => {
    if (results.length === 0) return
    if (!written) {
      site.vault.subscribe((change) => {
        for (const path of change.affected) affected.add(site.fileOf(path))
        for (const path of change.paths) {
          changed.add(site.fileOf(path))
          for (const {target} of isNotePath(path) ? site.vault.links(path) : [])
            if (target) affected.add(site.fileOf(target))
        }
      })
    }
    const sourcesOf = (page: string): Set<string> =>
      new Set(backlinksOf(site, page).map(({path}) => site.fileOf(path)))
    written = new Map(pages.map((page) => [page, sourcesOf(page)]))
    changed.clear()
    affected.clear()
  })
}
