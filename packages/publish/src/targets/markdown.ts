import {encodePath, relativePath} from '@blocklink/core/internal'
import {jsonFiles} from '../json.js'
import type {SiteTarget} from '../site/details.js'
import type {Flavor, Page} from '../types.js'

/**
 * Writes portable GFM, with each file at its path in the vault. Links lead to files or, if there is a base, to URLs.
 */
export const markdown: SiteTarget = {
  name: 'markdown',
  *files(site) {
    const flavorOf = (page: Page): Flavor =>
      site.base === undefined
        ? {destination: ({path}) => encodePath(relativePath(page.path, path))}
        : {}

    for (const page of site.pages) {
      yield {
        path: page.path,
        source: page,
        content: () => page.head + page.markdown(flavorOf(page))
      }
    }
    for (const file of site.attachments) {
      yield {
        path: site.base === undefined ? file.path : file.route,
        source: file,
        content: file.read
      }
    }
    yield* jsonFiles('blocklink', site)
  }
}
