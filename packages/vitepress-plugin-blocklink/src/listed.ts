import {readdirSync, readFileSync} from 'node:fs'
import {join, sep} from 'node:path'
import type {Diagnostic} from '@blocklink/core'
import {bareUrl, decodeUrl, urlsInHtml} from '@blocklink/core/internal'
import {resolveUrl} from '@blocklink/linker/internal'
import type {VitePressSite} from './site.js'

/** Reports the private notes that the finished site links to, since a theme or a data loader may list any file. */
export function listedPrivateNotes(site: VitePressSite, hidden: Iterable<string>): Diagnostic[] {
  const {outDir, rewrites} = site.config
  const keyOf = (url: string): string =>
    bareUrl(url)
      .replace(/\.(?:md|html)$/, '')
      .replace(/\/index$/, '/')
  const byUrl = new Map(
    [...hidden].map((path) => [keyOf(site.withBase(`/${rewrites.map[path] ?? path}`)), path])
  )
  const found: Diagnostic[] = []

  for (const name of byUrl.size > 0
    ? readdirSync(outDir, {recursive: true, encoding: 'utf8'})
    : []) {
    if (!name.endsWith('.html')) continue
    const page = name.replaceAll(sep, '/')
    for (const {url} of urlsInHtml(readFileSync(join(outDir, name), 'utf8'))) {
      const key = keyOf(decodeUrl(resolveUrl(url, site.withBase(`/${page}`)) ?? ''))
      const path = byUrl.get(key)
      if (path === undefined) continue
      byUrl.delete(key)
      found.push({
        path,
        line: 1,
        column: 1,
        code: 'private-page',
        message: `This note is private and has no page, but ${page} lists it`,
        suggestion: 'Leave it out of the sidebar, the theme or the data loader too'
      })
    }
  }
  return found
}
