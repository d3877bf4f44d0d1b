import {fold} from '@blocklink/core/internal'
import {isDeviceName} from '@blocklink/vault/internal'
import {foldersAbove} from '../output.js'
import type {Site} from '../types.js'

/** Tracks the routes that the site's notes and attachments leave free for generated pages. */
export class FreeRoutes {
  readonly #pages: Set<string>
  /** The routes of files. No page can be below one of these. */
  readonly #files: Set<string>

  constructor({pages, attachments}: Site) {
    this.#pages = new Set(pages.map(({route}) => fold(route).replace(/(?:^|\/)index\.html$/, '')))
    const files = [...attachments, ...pages.filter(({url}) => url.endsWith('.html'))]
    this.#files = new Set(files.map(({route}) => fold(route)))
  }

  /** Reserves a route for a page, if it is free and can be a folder. Returns true if it did. */
  take(route: string): boolean {
    const key = fold(route)
    const isName = (segment: string): boolean =>
      !/^\.*$|\.html$|[\\:*?"<>|\p{Cc}]/u.test(segment) &&
      !isDeviceName(segment) &&
      Buffer.byteLength(segment) <= 255
    const isFree =
      !this.#pages.has(key) &&
      !/^(?:blocklink(?:\/|$)|(?:404|500|feed\.xml|sitemap\.xml)$)/.test(key) &&
      [...foldersAbove(key), key, `${key}/index.html`].every((path) => !this.#files.has(path))
    if (!isFree || !route.split('/').every(isName)) return false
    this.#pages.add(key)
    return true
  }
}
