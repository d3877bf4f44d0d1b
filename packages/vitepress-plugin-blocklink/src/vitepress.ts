// The types of what the plugin uses of VitePress. The functions at the end of this file use its private interface.

import {resolve} from 'node:path'
import type {Awaitable} from '@blocklink/core'
import type {MarkdownIt} from '@blocklink/markdown-it-syntax/internal'

export interface UserConfig {
  extends?: Awaitable<UserConfig> | (() => Awaitable<UserConfig>)
  markdown?: {config?(md: MarkdownIt): unknown}
  vite?: {plugins?: unknown[]}
  buildEnd?(site: SiteConfig): unknown
}

export interface SiteConfig {
  root: string
  srcDir: string
  outDir: string
  /** The paths of the Markdown files that get a page. */
  pages: string[]
  rewrites: Record<'map' | 'inv', Record<string, string | undefined>>
  cleanUrls?: boolean
  markdown?: {cache?: boolean}
  site: {base: string}
  vite?: {publicDir?: string | false}
  logger: Record<'info' | 'warn', (message: string) => void>
}

export interface DevServer {
  watcher: {
    on(event: 'all', listener: (event: string, file: string) => void): unknown
    emit(event: 'change', file: string): unknown
  }
}

/** Vite 7 and earlier have the first key, and later versions have the second. */
export interface ViteConfig {
  build?: Partial<Record<'rollupOptions' | 'rolldownOptions', {input?: Record<string, string>}>>
}

/** Returns VitePress's config, which is available once it has found the pages. */
export function siteConfig(): SiteConfig {
  const site = (globalThis as {VITEPRESS_CONFIG?: SiteConfig}).VITEPRESS_CONFIG
  if (Array.isArray(site?.pages) && site.rewrites?.map && typeof site.srcDir === 'string')
    return site
  throw new Error(`vitepress-plugin-blocklink cannot read the site's pages. ${advice}`)
}

/** Removes pages from a build that is about to start. VitePress has already made an entry for each. */
export function dropPages(site: SiteConfig, {build}: ViteConfig, files: Map<string, string>): void {
  const inputs = [build?.rollupOptions?.input, build?.rolldownOptions?.input]
  const entries = new Set(files.values())
  for (const input of inputs) {
    for (const [name, file] of Object.entries(input ?? {}))
      if (entries.has(resolve(file))) delete input?.[name]
  }
  // VitePress keeps a reference to this list, so it is changed in place.
  const kept = site.pages.filter((path) => !files.has(path))
  site.pages.length = 0
  for (const path of kept) site.pages.push(path)
}

/** Whether a module is the one that starts a site, in the browser and in a build's server. */
export function isAppEntry(id: string): boolean {
  return /\/dist\/client\/app\/index\.js(?:\?|$)/.test(id) && id.includes('vitepress')
}

export const advice: string =
  'It works with VitePress 1.6 and 2.0: upgrade it, or go back to one of those'
