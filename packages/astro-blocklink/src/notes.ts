import {dirname, join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {FrontMatter, Resolver, Target} from '@blocklink/core'
import {
  bareUrl,
  decodeUrl,
  isNotePath,
  isRelativeUrl,
  parseLocalUrl
} from '@blocklink/core/internal'
import type {PageUses} from '@blocklink/host'
import {SiteHost} from '@blocklink/host/internal'
import {parseLink, resolveUrl, type WrittenUrl} from '@blocklink/linker/internal'
import {contentsOfNote, type Note} from '@blocklink/note/internal'
import type {Store, StoreHooks} from '@blocklink/vault/internal'
import {inside} from '@blocklink/vault/internal/node'
import type {DiskVault} from '@blocklink/vault/node'
import type {Logger} from './astro.js'
import {canOptimize, importUrl} from './images.js'
import type {Options} from './options.js'
import type {Address, Router} from './routes/router.js'
import {isInScope, type Scope} from './scope.js'

/** The vault with the URLs and the privacy that it has on this Astro site. */
export class Notes {
  readonly host: SiteHost
  readonly vault: DiskVault
  readonly scope: Scope | undefined
  readonly #store: Store
  readonly #router: Router
  readonly #options: Options
  readonly #logger: Logger
  readonly #warned = new Set<string>()
  /** False until Astro has listed its pages. Until then, a note without a page causes no warning. */
  isSettled = false

  /** `scope` limits a root that has been widened. */
  constructor(router: Router, options: Options, logger: Logger, scope?: Scope) {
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
    this.host = new SiteHost(
      {
        ...options,
        root: router.root,
        log: (line) => logger[options.strict ? 'error' : 'warn'](line),
        url: (path, {frontMatter}) => this.#addressOf(path, frontMatter)?.url,
        isPublished: (path) => !isNotePath(path) || this.addressOf(path) !== undefined,
        override: () => ({resolve: (name, context) => this.#resolve(name, context)})
      },
      hooks,
      {follows: (written) => this.#follows(written)}
    )
    this.vault = this.host.vault
    this.#store = this.host.store
  }

  has(path: string): boolean {
    return this.#store.has(path)
  }

  fileOf(path: string): string {
    return this.host.fileOf(path)
  }

  /** Returns a note of the vault, or any other Markdown file. */
  note(path: string): Note | undefined {
    return this.#store.note(path) ?? this.host.note(path)
  }

  /** Returns true if front matter or an option makes a note private, whether or not Astro gives it a page. */
  isPrivate(path: string): boolean {
    return this.#store.has(path) ? this.#store.isPrivate(path) : this.note(path)?.hidden === true
  }

  /** Returns the address of a note's page, or the address that it would have if it were not private. */
  addressOf(path: string): Address | undefined {
    const note = this.#store.note(path)
    if (!note) return this.#router.learnedAddressOf(this.fileOf(path))
    const address = this.#addressOf(path, note.frontMatter)
    return address?.isKnown ? address : undefined
  }

  /** Returns the files at either end of a link into the vault. `files` are further files to look for links in. */
  linkedFiles(files: string[]): Set<string> {
    const linked = new Set<string>()
    const paths = [
      ...this.vault.paths().filter(isNotePath),
      ...files.map((file) => this.host.pathOf(file))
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

  /** Returns the file of a Markdown image that lies beside its note, which Astro imports by itself. */
  importedImage(url: string, from: string): string | undefined {
    const name = decodeUrl(url)
    const file = resolve(dirname(this.fileOf(from)), name)
    return isRelativeUrl(url) && canOptimize(file, name) ? file : undefined
  }

  /** Returns what a page uses, with its attachments by URL. It needs no render, since Astro may skip that. */
  usesOf(path: string): PageUses & Record<'files' | 'images', Map<string, string>> {
    const uses = {...this.host.inspect(path), files: new Map(), images: new Map()}
    for (const {url, path: attachment, isImage} of uses.attachments)
      uses[isImage && this.imageAt(url) ? 'images' : 'files'].set(bareUrl(url), attachment)
    return uses
  }

  /** Returns the file of an image for Astro's pipeline. One with a `#fragment` would lose it there. */
  imageAt(url: string): string | undefined {
    const path = this.host.attachmentAt(url)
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

  #resolve(name: string, context: Parameters<Resolver['resolve']>[1]): Target | undefined {
    const {from, page} = context
    const target = this.vault.resolve(name, context)
    if (!target)
      return from && page && from !== page ? this.#outerImage(name, from, page) : undefined
    if (target.private || !isNotePath(target.path)) return target
    if (this.addressOf(target.path)) this.#warnOfGuess(target.path)
    else this.#warnOfNoPage(target.path)
    return target
  }

  /** Astro treats a link as a URL. It treats an image as one too, unless the file lies beside the note. */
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

  /** Warns that a note counts as private because Astro does not publish it. */
  #warnOfNoPage(path: string): void {
    if (this.#addressOf(path, {}) === undefined) return
    this.#warn(
      path,
      `No route is known to render "${path}", so it is private. If it has a page, pass \`url\``
    )
  }

  /** Resolves an image outside the vault, such as `../../assets/a.png`, so that an embed shows it as its note does. */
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
