import {existsSync, readFileSync} from 'node:fs'
import {dirname, join, posix, resolve} from 'node:path'
import {bareUrl, decodeUrl, encodePath, extensionOf, isNotePath} from '@blocklink/core/internal'
import {SiteHost} from '@blocklink/host/internal'
import {type Following, resolveUrl, type WrittenUrl} from '@blocklink/linker/internal'
import type {Store} from '@blocklink/vault/internal'
import {inside, isFile, pathFromFolder} from '@blocklink/vault/internal/node'
import {withIncludes} from './includes.js'
import type {Options} from './options.js'
import type {SiteConfig} from './vitepress.js'

/** The vault as VitePress publishes it. Its URLs lack `base`, like those in a page's Markdown. */
export class VitePressSite {
  readonly config: SiteConfig
  readonly host: SiteHost
  readonly store: Store
  readonly #publicDir: string
  #pages: {list: string[]; set: Set<string>} | undefined

  constructor(config: SiteConfig, options: Options) {
    const {isPrivate, url} = options
    const {srcDir: root, outDir, logger} = config
    this.config = config
    this.#publicDir = resolve(root, config.vite?.publicDir || 'public')
    this.host = new SiteHost(
      {
        ...options,
        root,
        log: (line) => logger.warn(`[blocklink] ${line}`),
        isPrivate: (path, file) => !this.#isPage(path) || Boolean(isPrivate?.(path, file)),
        url: (path, {frontMatter}) => {
          const own = `/${encodePath(this.#routeOf(path))}`
          return url?.(path, {url: own, frontMatter}) ?? own
        },
        override: (vault) => ({
          read(target) {
            const text = vault.read(target)
            return text && withIncludes(text, resolve(root, target.path), root)
          }
        })
      },
      {ignore: inside(root, outDir)},
      {
        follows: (written) => this.#follows(written),
        rebase: (written) => this.#rebase(written),
        isIncluded: ({path}, heading) => this.#isIncluded(path, heading)
      }
    )
    this.store = this.host.store
    this.host.checkOptions('stylesheet')
  }

  /** Returns a note's finished page, if the build has made one. */
  htmlOf(path: string): string | undefined {
    const file = join(this.config.outDir, this.#routeOf(path).replace(/\.md$/, '.html'))
    return isFile(file) ? readFileSync(file, 'utf8') : undefined
  }

  /** Returns the attachment that a URL leads to, and whether Vite publishes it as a public file. */
  attachmentAt(url: string): {path: string; isPublic: boolean} | undefined {
    const path = this.host.attachmentAt(url)
    if (path === undefined || !/^\/(?!\/)/.test(url)) return undefined
    return {path, isPublic: inside(this.#publicDir, this.host.fileOf(path)) !== undefined}
  }

  withBase(url: string): string {
    return this.config.site.base.replace(/\/$/, '') + url
  }

  /** Returns the files of the private notes that VitePress would give a page, by path. */
  privatePages(): Map<string, string> {
    const paths = this.config.pages.filter(
      (path) => this.store.has(path) && this.store.isPrivate(path)
    )
    return new Map(paths.map((path) => [path, this.host.fileOf(path)]))
  }

  #isPage(path: string): boolean {
    const {pages} = this.config
    if (this.#pages?.list !== pages) this.#pages = {list: pages, set: new Set(pages)}
    return this.#pages.set.has(path)
  }

  #routeOf(path: string): string {
    const asPublic = isNotePath(path) ? undefined : inside(this.#publicDir, this.host.fileOf(path))
    return asPublic ?? this.config.rewrites.map[path] ?? path
  }

  #isIncluded(path: string, heading: string): boolean {
    const written = this.store.has(path) ? this.store.note(path) : undefined
    if (!written?.text.includes('@include:')) return false
    return !written.outline.headings.some(({text}) => text === heading)
  }

  /** VitePress treats a link as a URL, with or without `.md`, and an image as a file. */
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
    const file = resolve(dirname(this.host.fileOf(from)), decodeUrl(bareUrl(url)))
    // Vue imports a displayed file by its path from the page's file.
    if (isSource && existsSync(file))
      return `./${posix.join(pathFromFolder(dirname(this.host.fileOf(page)), dirname(this.host.fileOf(from))), url)}`
    if (!isHtml) return undefined
    const route = this.#routeOf(from).replace(/(^|\/)index\.md$/, '$1')
    return resolveUrl(
      url,
      this.withBase(`/${encodePath(route.replace(/\.md$/, this.config.cleanUrls ? '' : '.html'))}`)
    )
  }
}
