import {existsSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {bareUrl, decodeUrl, isNotePath} from '@blocklink/core/internal'
import {resolveUrl, type SiteRules, type WrittenUrl} from '@blocklink/linker/internal'
import type {EleventySite} from './site.js'

/** Returns the rules by which Eleventy resolves URLs. `onUse` is called for each file that an embed's HTML shows. */
export function siteRules(
  site: EleventySite,
  onUse: (page: string, file: string) => void
): SiteRules {
  const pathIn = (url: string): string => decodeUrl(bareUrl(url))

  /** Returns the file that a URL names as a path, which starts at its note or at the input folder. */
  function fileOf({url, from = ''}: WrittenUrl): string {
    return url.startsWith('/')
      ? join(site.input, pathIn(url))
      : resolve(dirname(site.fileOf(from)), pathIn(url))
  }

  return {
    follows(written) {
      const {url, isSource, from = ''} = written
      const own = site.routeOf(site.fileOf(from))
      const absolute = resolveUrl(url, own ? site.urlOf(own) : '/')
      if (absolute && site.serves(pathIn(absolute))) return 'url'
      const file = fileOf(written)
      const isTaken =
        (isSource && site.api.transformsImages) ||
        (url[0] !== '/' && site.passthrough.isRelative(file))
      if (!isTaken || isNotePath(file) || !existsSync(file)) return undefined
      return site.pathOf(file) === undefined ? 'url' : 'file'
    },

    rebase(written) {
      const file = fileOf(written)
      const path = site.pathOf(file)
      // The image transform and relative copies resolve a path from the page's file, and not from its URL.
      if (path === undefined || !site.host.isPublished(path) || !pathIn(written.url))
        return written.isSource && !written.isHtml ? fromOwnUrl(site, written) : undefined
      onUse(site.fileOf(written.page ?? ''), file)
      return site.store.target(path).url + written.url.replace(/^[^?#]*/, '')
    }
  }
}

function fromOwnUrl(site: EleventySite, {url, from = ''}: WrittenUrl): string | undefined {
  return resolveUrl(url, site.store.target(from).url)
}
