import type {Digest} from './digest.js'
import type {Page, Site} from './types.js'

/** What Blocklink's own targets know of a site besides its public face. */
export interface Details {
  digestOf(page: Pick<Page, 'path'>): Digest
  /** The user's own CSS. */
  stylesheet: string | undefined
}

const details = new WeakMap<Site, Details>()

export function withDetails(site: Site, more: Details): Site {
  details.set(site, more)
  return site
}

export function detailsOf(site: Site): Details {
  return details.get(site) as Details
}
