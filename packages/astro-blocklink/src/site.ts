import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'
import {isDeepStrictEqual} from 'node:util'
import type {Options as CoreOptions, Result} from '@blocklink/core'
import {isNotePath} from '@blocklink/core/internal'
import {hashOf} from '@blocklink/host/internal'
import {wayTo} from '@blocklink/vault/internal/node'
import type {Config, DevServer, Logger} from './astro.js'
import {ContentStore, type Entry} from './content-store.js'
import {importUrl} from './images.js'
import {Notes} from './notes.js'
import type {Options} from './options.js'
import {widerRoot} from './root.js'
import {learnRoutes} from './routes/learn.js'
import {Router} from './routes/router.js'
import {SiteCode} from './routes/site-code.js'
import {scopeOf} from './scope.js'

const {version} = createRequire(import.meta.url)('../package.json')

/** What was found when a page was last rendered. It is kept for as long as Astro keeps the page. */
export interface Rendering extends Pick<Result, 'links' | 'diagnostics'> {
  /** A hash of all that the page took from other files. */
  digest: string
}

/** One run of Astro over the notes: what it has rendered, and whether that is still right. */
export class Site {
  readonly options: Options
  readonly router: Router
  /** They are opened again if Astro's entries turn out to lie elsewhere. */
  notes: Notes
  readonly content: ContentStore
  readonly logger: Logger
  /** Astro's content layer has changed, so that it cannot be asked. */
  hasLostStore = false
  readonly #isDev: boolean
  /** Those of this run, by file. */
  readonly #renderings = new Map<string, Rendering>()
  readonly #reported = new Set<string>()
  #entries = new Set<string>()

  constructor(config: Config, options: Options, logger: Logger, isDev: boolean) {
    this.options = options
    this.router = new Router(config, options)
    this.notes = new Notes(this.router, options, logger)
    this.content = new ContentStore(config.root)
    this.logger = logger
    this.#isDev = isDev
  }

  /** All that Astro may render: the notes with a page, private ones too, and the files that have none. */
  pages(): string[] {
    const {notes} = this
    const routed = notes.vault.paths().filter((path) => isNotePath(path) && notes.addressOf(path))
    const others = [...this.#entries, ...this.#renderings.keys()].map((file) =>
      notes.host.pathOf(file)
    )
    return [...new Set([...routed, ...others.sort()])].filter((path) => notes.note(path))
  }

  renderingOf(path: string): Rendering | undefined {
    const file = this.notes.fileOf(path)
    const noted = this.#renderings.has(file) ? undefined : this.content.noted(file)
    return noted === undefined ? this.#renderings.get(file) : JSON.parse(noted)
  }

  /** A part of Astro's config, on a change of which it clears its content cache. It is read before each sync. */
  revision(): string {
    if (this.content.connect()) return hashOf([version, this.options])
    if (!this.hasLostStore) {
      this.hasLostStore = true
      this.logger.warn(
        'This version of Astro keeps its content in a way that astro-blocklink does not know. URLs are guessed, and every change renders all entries again. Upgrade astro-blocklink, or pass `url`'
      )
    }
    this.notes.vault.refresh()
    return hashOf([version, this.options, this.pages().map((path) => this.#digestOf(path))])
  }

  /**
   * Astro renders content before it knows its routes. So ask the routes now, and render again the
   * entries that this or another file has made wrong. Gives the other files that have become wrong.
   */
  async settle(server: DevServer | undefined): Promise<string[]> {
    const {content, router} = this
    this.notes.vault.refresh()
    const entries = content.entries()
    this.#entries = new Set(entries.map(({file}) => file))
    if (this.options.root === undefined) this.#followEntries(entries)
    const {notes} = this
    if (server && !this.hasLostStore)
      router.learn(await learnRoutes(new SiteCode(server, router.config), entries, this))

    const cached = new Set(entries.flatMap(({file, isCached}) => (isCached ? file : [])))
    const stale = this.#staleFiles()
    const staleEntries = new Set(stale.filter((file) => cached.has(file)))
    if (staleEntries.size > 0) {
      await content.render(staleEntries)
      // A loader may keep its entries by other means than their digests.
      if (this.#staleFiles([...staleEntries]).length > 0) await content.render()
    }
    const others = stale.filter((file) => !cached.has(file))
    for (const file of others) this.#renderings.delete(file)
    if (!notes.isSettled) notes.host.checkPrivacyOptions()
    notes.isSettled = true
    return others
  }

  /** Log the problems of the entries that are new to this run, from the cache too, or were rendered again. */
  reportEntries(): void {
    for (const file of this.#entries) {
      if (this.#reported.has(file)) continue
      this.#reported.add(file)
      const path = this.notes.host.pathOf(file)
      // It looks the links up once more, now that a note without a page is worth a warning.
      if (!this.#withholds(path)) this.notes.host.cacheKey(path)
      this.#reportRendering(path)
    }
  }

  /** Take note of a page that the plugin has been through. */
  finish(file: string | undefined, {links, diagnostics}: Result): void {
    if (!file) {
      this.notes.host.report(diagnostics)
      return
    }
    const {notes} = this
    const path = notes.host.pathOf(file)
    const rendering = {
      digest: this.#digestOf(path),
      links: links.filter(({url, embed}) => url?.includes('#') && !embed),
      diagnostics
    }
    this.#renderings.set(file, rendering)
    this.#reported.delete(file)
    const mayBeCached = !file.endsWith('.mdx') && !this.router.isPageFile(file)
    if (mayBeCached && (this.#isDev || !notes.isSettled))
      this.content.note(file, JSON.stringify(rendering))
    // The dev server may yet learn of a page that a cached entry links to.
    if (notes.isSettled && !(this.#isDev && mayBeCached)) this.#reportRendering(path)
  }

  /** Make something of the plugins' options, and make it anew when the notes have moved. */
  withOptions<T>(create: (options: CoreOptions) => T): () => T {
    const made = new WeakMap<Notes, T>()
    return () => {
      if (!made.has(this.notes)) made.set(this.notes, create(this.notes.host.pluginOptions))
      return made.get(this.notes) as T
    }
  }

  /** What an image's URL must become for Astro's pipeline to take it. */
  importUrl(file: string | undefined, url: string): string | undefined {
    const image = this.notes.imageAt(url)
    if (!file || !image || this.#withholds(this.notes.host.pathOf(file))) return undefined
    return importUrl(file, image)
  }

  /** Whether a file is an entry that no route is known to render. */
  isUnrouted(path: string): boolean {
    const {notes} = this
    return this.router.isComplete && this.#entries.has(notes.fileOf(path)) && !notes.addressOf(path)
  }

  /** With no `root`, the notes are where Astro finds them. */
  #followEntries(entries: Entry[]): void {
    const {options, router, logger} = this
    const project = fileURLToPath(router.config.root)
    const wider = widerRoot(this.notes, [...this.#entries], project)
    // These options speak of paths from the root, and would come to mean other files.
    const hasPaths = options.url || options.include || options.exclude || options.isPrivate
    if (wider?.isSafe && !hasPaths) {
      router.root = wider.folder
    } else if (wider && !this.notes.isSettled) {
      logger.warn(
        `Some entries lie outside "${wayTo(project, router.root)}", so no link finds them. Pass \`root: '${wayTo(project, wider.folder) || '.'}'\`, or the folder of your notes`
      )
    }
    if (router.root === router.firstRoot) return
    const scope = scopeOf(router, entries, project)
    if (router.root !== this.notes.vault.root || !isDeepStrictEqual(scope, this.notes.scope))
      this.notes = new Notes(router, options, logger, scope)
  }

  /** A build renders drafts too, and emits every image that any of them imports. */
  #withholds(path: string): boolean {
    return !this.#isDev && (this.notes.isPrivate(path) || this.isUnrouted(path))
  }

  #reportRendering(path: string): void {
    if (this.#withholds(path)) return
    this.notes.host.report(this.renderingOf(path)?.diagnostics ?? [])
  }

  #digestOf(path: string): string {
    const {notes} = this
    // Whether a page is published decides how its images are treated.
    const hasImage = notes.note(path)?.text.includes('![') === true
    return (
      notes.host.cacheKey(path) + (hasImage ? [notes.isPrivate(path), this.#withholds(path)] : '')
    )
  }

  #staleFiles(files = this.pages().map((path) => this.notes.fileOf(path))): string[] {
    return files.filter((file) => {
      const path = this.notes.host.pathOf(file)
      const before = this.renderingOf(path)?.digest
      return before !== undefined && before !== this.#digestOf(path)
    })
  }
}
