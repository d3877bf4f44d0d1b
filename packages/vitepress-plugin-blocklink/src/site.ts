import {existsSync} from 'node:fs'
import {dirname, join, posix, resolve} from 'node:path'
import type {Options as CoreOptions, Target} from '@blocklink/core'
import {bareUrl, decodeUrl, encodePath, extensionOf, isNotePath} from '@blocklink/core/internal'
import {
  type Following,
  resolveUrl,
  type WrittenUrl,
  withSiteRules
} from '@blocklink/linker/internal'
import {privacyWarnings, type Store, type StoreHooks, storeOf} from '@blocklink/vault/internal'
import {inside, wayTo} from '@blocklink/vault/internal/node'
import {type DiskVault, type DiskVaultOptions, openVault} from '@blocklink/vault/node'
import {withIncludes} from './includes.js'
import type {Options} from './options.js'
import type {SiteConfig} from './vitepress.js'

/** The vault as VitePress publishes it. Its URLs are as a page's Markdown has them: without `base`. */
export class Site {
  readonly config: SiteConfig
  readonly vault: DiskVault
  readonly store: Store
  /** The options for markdown-it. */
  readonly options: CoreOptions
  readonly #publicDir: string
  /** The attachments that links have led to: their paths by URL. */
  readonly #attachments = new Map<string, string>()
  #pages: {list: string[]; set: Set<string>} | undefined

  constructor(config: SiteConfig, options: Options) {
    const {optIn, include, exclude, isPrivate, url, strict, onDiagnostic, ...rest} = options
    this.config = config
    this.#publicDir = resolve(config.srcDir, config.vite?.publicDir || 'public')
    const vaultOptions: DiskVaultOptions & StoreHooks = {
      ...options,
      ignore: inside(config.srcDir, config.outDir),
      isPrivate: (path, file) => !this.#isPage(path) || Boolean(isPrivate?.(path, file)),
      url: (path, {frontMatter}) => {
        const own = `/${encodePath(this.#routeOf(path))}`
        return url?.(path, {url: own, frontMatter}) ?? own
      }
    }
    this.vault = openVault(config.srcDir, vaultOptions)
    this.store = storeOf(this.vault) as Store
    for (const warning of privacyWarnings([this.store]))
      config.logger.warn(`[blocklink] ${warning}`)

    const resolver = {
      ...this.vault,
      resolve: (name: string, context: {from?: string | undefined}): Target | undefined => {
        const target = this.vault.resolve(name, context)
        if (target && !target.private && !isNotePath(target.path))
          this.#attachments.set(target.url, target.path)
        return target
      },
      read: (target: Target): string | undefined => {
        const text = this.vault.read(target)
        return text && withIncludes(text, this.fileOf(target.path), config.srcDir)
      }
    }
    this.options = {
      ...rest,
      resolver: withSiteRules(resolver, {
        follows: (written) => this.#follows(written),
        rebase: (written) => this.#rebase(written),
        isIncluded: ({path}, heading) => this.#isIncluded(path, heading)
      })
    }
  }

  fileOf(path: string): string {
    return resolve(this.config.srcDir, path)
  }

  /** The attachment that a URL leads to, unless Vite publishes it as a public file. */
  attachmentAt(url: string): {path: string; isPublic: boolean} | undefined {
    const path = this.#attachments.get(bareUrl(url))
    if (path === undefined || !/^\/(?!\/)/.test(url)) return undefined
    return {path, isPublic: inside(this.#publicDir, this.fileOf(path)) !== undefined}
  }

  withBase(url: string): string {
    return this.config.site.base.replace(/\/$/, '') + url
  }

  /** The private notes that VitePress would give a page: their files by path. */
  privatePages(): Map<string, string> {
    const paths = this.config.pages.filter(
      (path) => this.store.has(path) && this.store.isPrivate(path)
    )
    return new Map(paths.map((path) => [path, this.fileOf(path)]))
  }

  #isPage(path: string): boolean {
    const {pages} = this.config
    if (this.#pages?.list !== pages) this.#pages = {list: pages, set: new Set(pages)}
    return this.#pages.set.has(path)
  }

  #routeOf(path: string): string {
    const asPublic = isNotePath(path) ? undefined : inside(this.#publicDir, this.fileOf(path))
    return asPublic ?? this.config.rewrites.map[path] ?? path
  }

  #isIncluded(path: string, heading: string): boolean {
    const written = this.store.has(path) ? this.store.note(path) : undefined
    if (!written?.text.includes('@include:')) return false
    return !written.outline.headings.some(({text}) => text === heading)
  }

  /** To VitePress a link is a URL, with or without `.md`, and an image is a file. */
  #follows({url, isSource, from = ''}: WrittenUrl): Following | undefined {
    const name = decodeUrl(bareUrl(url))
    const beside = posix.join('/', name.startsWith('/') ? '' : posix.dirname(from), name).slice(1)
    const route = name.startsWith('/')
      ? beside
      : posix.join(posix.dirname(this.#routeOf(from)), name)
    if (
      (!isSource || name.startsWith('/')) &&
      extensionOf(name) &&
      existsSync(join(this.#publicDir, route))
    )
      return 'url'
    if (isSource) return this.store.has(beside) && !isNotePath(beside) ? 'file' : undefined

    const page = `${route.replace(/\.(?:md|html)$/, '')}.md`
    const path = this.config.rewrites.inv[page] ?? page
    if (this.store.has(path) && this.store.isPrivate(path)) return undefined
    if (this.#isPage(path)) return path === beside ? 'file' : 'url'
    return isNotePath(name) ? undefined : 'route'
  }

  #rebase({url, isSource, isHtml, from = '', page = ''}: WrittenUrl): string | undefined {
    const file = resolve(dirname(this.fileOf(from)), decodeUrl(bareUrl(url)))
    // Vue imports what a page shows, by its path from the page's file.
    if (isSource && existsSync(file))
      return `./${posix.join(wayTo(dirname(this.fileOf(page)), dirname(this.fileOf(from))), url)}`
    if (!isHtml) return undefined
    const route = this.#routeOf(from).replace(/(^|\/)index\.md$/, '$1')
    return resolveUrl(
      url,
      this.withBase(`/${encodePath(route.replace(/\.md$/, this.config.cleanUrls ? '' : '.html'))}`)
    )
  }
}
