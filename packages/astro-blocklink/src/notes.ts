import {readFileSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Options as CoreOptions, FrontMatter, Target} from '@blocklink/core'
import {
  bareUrl,
  decodeUrl,
  isNotePath,
  isRelativeUrl,
  parseLocalUrl
} from '@blocklink/core/internal'
import {
  Linker,
  parseLink,
  resolveUrl,
  type WrittenUrl,
  withSiteRules
} from '@blocklink/linker/internal'
import {asNote, contentsOfNote, type Note} from '@blocklink/note/internal'
import {
  privacyWarnings,
  publishedCanvas,
  type Store,
  type StoreHooks,
  storeOf
} from '@blocklink/vault/internal'
import {inside} from '@blocklink/vault/internal/node'
import {type DiskVault, openVault} from '@blocklink/vault/node'
import type {Logger} from './astro.js'
import {canOptimize, importUrl} from './images.js'
import type {Options} from './options.js'
import type {Address, Router} from './routes/router.js'
import {isInScope, type Scope} from './scope.js'

/** The vault as this site publishes it. */
export class Notes {
  readonly vault: DiskVault
  /** What the Markdown plugins are given. */
  readonly pluginOptions: CoreOptions
  readonly linker: Linker
  readonly scope: Scope | undefined
  readonly #store: Store
  readonly #router: Router
  readonly #options: Options
  readonly #logger: Logger
  /** The attachments that have been asked for: their paths by URL. */
  readonly #attachments = new Map<string, string>()
  readonly #warned = new Set<string>()
  /** Until Astro has said where the pages are, a note without one is no news. */
  isSettled = false

  /** `scope` limits a root that has been widened. */
  constructor(router: Router, options: Options, logger: Logger, scope?: Scope) {
    const {root, optIn, include, exclude, isPrivate, strict, onDiagnostic, ...rest} = options
    this.scope = scope
    this.#router = router
    this.#options = options
    this.#logger = logger
    const {outDir} = router.config
    const hooks: StoreHooks = {
      ignore: outDir && inside(router.root, fileURLToPath(outDir)),
      isListed: scope && ((path, isFolder) => isInScope(router, scope, path, isFolder)),
      languageFolders: router.hasStarlight ? (path) => router.languageFolders(path) : undefined
    }
    this.vault = openVault(router.root, {
      ...options,
      ...hooks,
      url: (path, {frontMatter}) => this.#addressOf(path, frontMatter)?.url
    })
    this.#store = storeOf(this.vault) as Store
    const resolver = withSiteRules(
      {...this.vault, resolve: this.#resolve.bind(this)},
      {follows: (written) => this.#follows(written)}
    )
    this.pluginOptions = {...rest, resolver}
    this.linker = new Linker(this.pluginOptions)
  }

  /** A file's path in the vault, or else the file itself. */
  pathOf(file: string): string {
    return this.#store.locate(file) ?? file
  }

  has(path: string): boolean {
    return this.#store.has(path)
  }

  fileOf(path: string): string {
    return resolve(this.vault.root, path)
  }

  /** A note of the vault, or any other Markdown file. */
  note(path: string): Note | undefined {
    if (this.#store.has(path)) return this.#store.note(path)
    try {
      return asNote(this.linker.note(path, readFileSync(this.fileOf(path), 'utf8')))
    } catch {
      return undefined
    }
  }

  /** Whether its front matter or an option keeps a note private, whatever Astro does with it. */
  isPrivate(path: string): boolean {
    return this.#store.has(path) ? this.#store.isPrivate(path) : this.note(path)?.hidden === true
  }

  /** Where a note has its page, or would if it were not private. */
  addressOf(path: string): Address | undefined {
    const note = this.#store.note(path)
    if (!note) return this.#router.learnedAddressOf(this.fileOf(path))
    const address = this.#addressOf(path, note.frontMatter)
    return address?.isKnown ? address : undefined
  }

  warnOfPrivacyOptions(): void {
    for (const warning of privacyWarnings([this.#store])) this.#logger.warn(warning)
  }

  /** The text to publish in place of an attachment, if that is a canvas with something to hide. */
  publishedCanvas(path: string): string | undefined {
    const hasPage = (file: string): boolean =>
      !isNotePath(file) || this.addressOf(file) !== undefined
    return publishedCanvas(this.#store, path, (file) => !this.isPrivate(file) && hasPage(file))
  }

  /** The notes that have a link into the vault or that one leads to, starting from some files. */
  linkedFiles(files: string[]): Set<string> {
    const linked = new Set<string>()
    const paths = [
      ...this.vault.paths().filter(isNotePath),
      ...files.map((file) => this.pathOf(file))
    ]
    for (const path of new Set(paths)) {
      const note = this.note(path)
      for (const request of note?.text.includes('[') ? contentsOfNote(note).links : []) {
        // Astro finds the image beside a note by itself.
        if (
          request.type === 'markdown' &&
          request.embed &&
          !this.isPrivate(path) &&
          this.importedImage(request.url, path)
        )
          continue
        const names = parseLink(request)?.names ?? []
        const target = names.map((name) => this.#store.find(name, path)).find(Boolean)
        if (target) linked.add(this.fileOf(path)).add(this.fileOf(target.path))
      }
    }
    return linked
  }

  /** The file of a Markdown image that Astro imports by itself, from beside its note. */
  importedImage(url: string, from: string): string | undefined {
    const name = decodeUrl(url)
    const file = resolve(dirname(this.fileOf(from)), name)
    return isRelativeUrl(url) && canOptimize(file, name) ? file : undefined
  }

  /** The attachment that a link leads to. */
  attachmentAt(url: string): string | undefined {
    return this.#attachments.get(bareUrl(url))
  }

  /** The file of an image that is for Astro's pipeline. One with a `#fragment` would lose it there. */
  imageAt(url: string): string | undefined {
    const path = this.#attachments.get(url)
    if (path === undefined || url !== this.#router.attachmentUrl(path)) return undefined
    return canOptimize(this.fileOf(path), path) ? this.fileOf(path) : undefined
  }

  #addressOf(path: string, frontMatter: FrontMatter): Address | undefined {
    const address = isNotePath(path)
      ? this.#router.addressOf(join(this.vault.root, path), frontMatter)
      : {url: this.#router.attachmentUrl(path), isKnown: true, isPrerendered: true}
    const url = address && this.#options.url?.(path, {url: address.url, frontMatter})
    return address && url !== undefined
      ? {...address, url, isKnown: true, guessed: undefined}
      : address
  }

  #resolve(name: string, {from, page}: {from?: string; page?: string}): Target | undefined {
    const target = this.vault.resolve(name, {from})
    if (!target)
      return from && page && from !== page ? this.#outerImage(name, from, page) : undefined
    if (target.private) return target

    const {path, url} = target
    if (!isNotePath(path)) this.#attachments.set(url, path)
    else if (!this.addressOf(path)) return this.#withoutPage(path)
    else this.#warnOfGuess(path)
    return target
  }

  /** To Astro a link is a URL, and an image is one too unless it lies beside the note. */
  #follows({url, isSource, from = ''}: WrittenUrl): 'url' | 'file' | undefined {
    if (isSource && isRelativeUrl(url))
      return this.importedImage(url, from) && !this.isPrivate(from) ? 'file' : undefined
    const absolute = url.startsWith('/') ? url : resolveUrl(url, this.addressOf(from)?.url ?? '')
    return absolute !== undefined && this.#router.serves(absolute) ? 'url' : undefined
  }

  #warnOfGuess(path: string): void {
    const {guessed, url} = this.addressOf(path) ?? {}
    if (!guessed) return
    const cause = guessed.isPrerendered
      ? 'does not say which notes it holds'
      : 'is rendered on demand'
    this.#warn(
      guessed.entrypoint,
      `"${guessed.entrypoint}" ${cause}, so its URLs cannot be known or checked. "${path}" is taken to be at ${url}. ` +
        'Say where the notes are with `blocklink({url: (path, {url}) => url})`, and which of them it leaves out with `isPrivate`'
    )
  }

  #warn(key: string, message: string): void {
    if (!this.isSettled || this.#warned.has(key)) return
    this.#warned.add(key)
    this.#logger.warn(message)
  }

  /** A note that Astro does not publish is private. */
  #withoutPage(path: string): Target {
    if (this.#addressOf(path, {}) !== undefined) {
      const message = `No route is known to render "${path}", so it is private. If it has a page, pass \`url\``
      this.#warn(path, message)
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
