import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'
import {isDeepStrictEqual} from 'node:util'
import type {Options as CoreOptions, Result} from '@blocklink/core'
import {ensure, isNotePath} from '@blocklink/core/internal'
import {cleanFrontMatter, hashOf} from '@blocklink/host/internal'
import {pathFromFolder} from '@blocklink/vault/internal/node'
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

/** The result of a page's last render. It is cached for as long as Astro caches the page. */
export interface Rendering extends Pick<Result, 'links' | 'diagnostics'> {
  /** A hash of all that the page took from other files. */
  digest: string
}

/** The state of one Astro run: which pages it has rendered, and whether they are still up to date. */
export class AstroSite {
  readonly options: Options
  readonly router: Router
  /** This is replaced if Astro's entries turn out to be in another folder. */
  notes: Notes
  readonly content: ContentStore
  readonly logger: Logger
  /** True if this version of Astro has a content layer that the integration cannot read. */
  hasLostStore = false
  readonly #isDev: boolean
  /** The pages that were rendered in this run, by file. */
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

  /** Returns the paths of all files that Astro may render: notes with a page, private or not, and other entries. */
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

  /**
   * Returns a value for Astro's config. Astro reads it before each sync, and clears its content cache if it
   * differs.
   */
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
   * Astro renders content before it knows its routes. This asks the routes for their pages, and then renders
   * the stale entries again. Returns the other stale files, which Vite must compile again.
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
      // A loader may cache its entries without using their digests.
      if (this.#staleFiles([...staleEntries]).length > 0) await content.render()
    }
    if (this.options.preset)
      await content.changeEntries(
        (file, body) => (body.includes('%%') ? notes.host.prepareBody(file, body) : body),
        (data) => cleanFrontMatter(this.options, data)
      )
    const others = stale.filter((file) => !cached.has(file))
    for (const file of others) this.#renderings.delete(file)
    if (!notes.isSettled) notes.host.checkOptions('stylesheet')
    notes.isSettled = true
    return others
  }

  /** Logs the problems of the entries that have not been reported since their last render, cached entries included. */
  reportEntries(): void {
    for (const file of this.#entries) {
      if (this.#reported.has(file)) continue
      this.#reported.add(file)
      const path = this.notes.host.pathOf(file)
      // This resolves the links again, which now warns about targets that have no page.
      if (!this.#withholds(path)) this.notes.host.cacheKey(path)
      this.#reportRendering(path)
    }
  }

  /** Records the plugin's result for a page. */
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
    // The dev server may still discover a page that a cached entry links to.
    if (notes.isSettled && !(this.#isDev && mayBeCached)) this.#reportRendering(path)
  }

  /** Removes the comments from the front matter that Astro passes to a page's layout. */
  cleanData(data: object): void {
    const {frontmatter} = (data as {astro?: {frontmatter?: object}}).astro ?? {}
    if (frontmatter) Object.assign(frontmatter, cleanFrontMatter(this.options, frontmatter))
  }

  /** Returns a getter for a value that is made from the plugins' options, and made again when the root changes. */
  withOptions<T>(create: (options: CoreOptions) => T): () => T {
    const made = new WeakMap<Notes, T>()
    return () => {
      return ensure(made, this.notes, () => create(this.notes.host.pluginOptions))
    }
  }

  /** Returns the URL that makes Astro's image pipeline process an image. */
  importUrl(file: string | undefined, url: string): string | undefined {
    const image = this.notes.imageAt(url)
    if (!file || !image || this.#withholds(this.notes.host.pathOf(file))) return undefined
    return importUrl(file, image)
  }

  /** Returns true if a file is an entry that no known route renders. */
  isUnrouted(path: string): boolean {
    const {notes} = this
    return this.router.isComplete && this.#entries.has(notes.fileOf(path)) && !notes.addressOf(path)
  }

  /** Without `root`, the root is widened to contain the entries that Astro has found. */
  #followEntries(entries: Entry[]): void {
    const {options, router, logger} = this
    const project = fileURLToPath(router.config.root)
    const wider = widerRoot(this.notes, [...this.#entries], project)
    // These options contain paths from the root, which would refer to other files under a wider root.
    const hasPaths = options.url || options.include || options.exclude || options.isPrivate
    if (wider?.isSafe && !hasPaths) {
      router.root = wider.folder
    } else if (wider && !this.notes.isSettled) {
      logger.warn(
        `Some entries lie outside "${pathFromFolder(project, router.root)}", so no link finds them. Pass \`root: '${pathFromFolder(project, wider.folder) || '.'}'\`, or the folder of your notes`
      )
    }
    if (router.root === router.firstRoot) return
    const scope = scopeOf(router, entries, project)
    if (router.root !== this.notes.vault.root || !isDeepStrictEqual(scope, this.notes.scope))
      this.notes = new Notes(router, options, logger, scope)
  }

  /** Returns true if a page's images must stay out of the build, which renders drafts too and emits their imports. */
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
