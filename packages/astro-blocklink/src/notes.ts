import {readFileSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import type {Options as CoreOptions, FrontMatter, Target} from '@blocklink/core'
import {fileUrl, isNotePath, parseLocalUrl} from '@blocklink/core/internal'
import {Linker} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import {type Store, storeOf} from '@blocklink/vault/internal'
import {type DiskVault, openVault} from '@blocklink/vault/node'
import type {Logger} from './astro.js'
import {canOptimize, importUrl} from './images.js'
import type {Options} from './options.js'
import type {Address, Router} from './router.js'

/** The vault as this site publishes it. */
export class Notes {
  readonly vault: DiskVault
  /** What the Markdown plugins are given. */
  readonly pluginOptions: CoreOptions
  readonly linker: Linker
  readonly #store: Store
  readonly #router: Router
  readonly #options: Options
  readonly #logger: Logger
  /** The attachments that have been asked for: their paths by URL. */
  readonly #attachments = new Map<string, string>()
  readonly #unrouted = new Set<string>()

  constructor(router: Router, options: Options, logger: Logger) {
    const {root, optIn, include, exclude, isPrivate, strict, onDiagnostic, ...rest} = options
    this.#router = router
    this.#options = options
    this.#logger = logger
    this.vault = openVault(router.root, {
      ...options,
      url: (path, {frontMatter}) => this.#addressOf(path, frontMatter)?.url
    })
    this.#store = storeOf(this.vault) as Store
    const resolver = {...this.vault, resolve: this.#resolve.bind(this)}
    this.pluginOptions = {...rest, resolver}
    this.linker = new Linker(this.pluginOptions)
  }

  /** A file's path in the vault, or else the file itself. */
  pathOf(file: string): string {
    return this.#store.locate(file) ?? file
  }

  fileOf(path: string): string {
    return resolve(this.vault.root, path)
  }

  /** A note of the vault, or any other Markdown file. */
  note(path: string): Note | undefined {
    if (this.#store.has(path)) return this.#store.note(path)
    try {
      return this.linker.note(path, readFileSync(this.fileOf(path), 'utf8'))
    } catch {
      return undefined
    }
  }

  /** Whether its front matter or an option keeps a note private, whatever Astro does with it. */
  isPrivate(path: string): boolean {
    return this.#store.has(path) ? this.#store.isPrivate(path) : this.note(path)?.hidden === true
  }

  /** Where a note of the vault has its page, or would if it were not private. */
  addressOf(path: string): Address | undefined {
    const note = this.#store.note(path)
    const address = note && this.#addressOf(path, note.frontMatter)
    return address?.isKnown ? address : undefined
  }

  /** The attachment that a link leads to. */
  attachmentAt(url: string): string | undefined {
    return this.#attachments.get(url.replace(/[?#].*/s, ''))
  }

  /** The file of an image that is for Astro's pipeline. One with a `#fragment` would lose it there. */
  imageAt(url: string): string | undefined {
    const path = this.#attachments.get(url)
    if (path === undefined || url !== fileUrl(path, this.#router.base)) return undefined
    return canOptimize(this.fileOf(path), path) ? this.fileOf(path) : undefined
  }

  #addressOf(path: string, frontMatter: FrontMatter): Address | undefined {
    const address = isNotePath(path)
      ? this.#router.addressOf(join(this.vault.root, path), frontMatter)
      : {url: fileUrl(path, this.#router.base), isKnown: true, isPrerendered: true}
    const url = address && this.#options.url?.(path, {url: address.url, frontMatter})
    return address && url !== undefined ? {...address, url, isKnown: true} : address
  }

  #resolve(name: string, {from, page}: {from?: string; page?: string}): Target | undefined {
    const target = this.vault.resolve(name, {from})
    if (!target)
      return from && page && from !== page ? this.#outerImage(name, from, page) : undefined
    if (target.private) return target

    const {path, url} = target
    if (!isNotePath(path)) this.#attachments.set(url, path)
    else if (!this.addressOf(path)) return this.#withoutPage(path)
    return target
  }

  /** A note that Astro does not publish is private. */
  #withoutPage(path: string): Target {
    const couldHaveOne = this.#addressOf(path, {}) !== undefined
    if (couldHaveOne && !this.#unrouted.has(path)) {
      this.#unrouted.add(path)
      this.#logger.warn(
        `No route is known to render "${path}", so it is private. If it has a page, pass \`url\``
      )
    }
    return {path, url: '', private: true}
  }

  /** Astro shows `![](../../assets/a.png)` on a note's own page, so it must in an embed too. */
  #outerImage(name: string, from: string, page: string): Target | undefined {
    const isWritten = this.#store
      .note(from)
      ?.outline.links.some(
        (link) => link.type === 'markdown' && link.embed && parseLocalUrl(link.url)?.name === name
      )
    const file = resolve(dirname(this.fileOf(from)), name)
    if (!isWritten || name.startsWith('/') || !canOptimize(file, name)) return undefined
    return {path: file, url: importUrl(this.fileOf(page), file)}
  }
}
