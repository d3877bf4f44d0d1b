import {createRequire} from 'node:module'
import type {Result} from '@blocklink/core'
import {isNotePath} from '@blocklink/core/internal'
import type {Config, Logger} from './astro.js'
import {importUrl} from './images.js'
import {Notes} from './notes.js'
import type {Options} from './options.js'
import {PagelessFiles} from './pageless-files.js'
import {Report} from './report.js'
import {Router} from './router.js'
import {digestOf, hash} from './survey.js'

const {version} = createRequire(import.meta.url)('../package.json')

/** One run of Astro over the notes: what it has rendered, and whether that is still right. */
export class Site {
  readonly options: Options
  readonly router: Router
  readonly notes: Notes
  readonly report: Report
  /** The pages that Astro did not take from its cache. */
  readonly rendered: Set<string> = new Set()
  readonly #pageless: PagelessFiles
  readonly #isDev: boolean
  /** For each page, the digest of what Astro holds of it. */
  readonly #digests = new Map<string, string>()
  #expiries = 0

  constructor(config: Config, options: Options, logger: Logger, isDev: boolean) {
    this.options = options
    this.router = new Router(config, options)
    this.notes = new Notes(this.router, options, logger)
    this.report = new Report(logger, options, (path) => this.notes.fileOf(path))
    this.#pageless = new PagelessFiles(config.cacheDir)
    this.#isDev = isDev
  }

  /** All that Astro may render: the notes with a page, private ones too, and the files that have none. */
  pages(): string[] {
    const {notes} = this
    const routed = notes.vault.paths().filter((path) => isNotePath(path) && notes.addressOf(path))
    const pageless = [...this.#pageless.files].map((file) => notes.pathOf(file))
    return [...new Set([...routed, ...pageless.sort()])]
  }

  /**
   * Changes whenever a cached page may be wrong though its own text is the same. It is part of the
   * config, on a change of which Astro clears its content cache.
   */
  revision(): string {
    this.notes.vault.refresh()
    const digests = this.pages().map((path) => [path, digestOf(this.notes, path)] as const)
    for (const [path, digest] of digests) this.#digests.set(path, digest)
    return hash([version, this.options, this.#expiries, digests])
  }

  /** The files whose pages have become wrong since they were rendered. */
  expire(): string[] {
    this.notes.vault.refresh()
    const stale = this.pages().filter((path) => {
      const before = this.#digests.get(path)
      const now = digestOf(this.notes, path)
      this.#digests.set(path, now)
      return before !== undefined && before !== now && this.notes.note(path) !== undefined
    })
    if (stale.length > 0) this.#expiries++
    return stale.map((path) => this.notes.fileOf(path))
  }

  /** Take note of a page that the plugin has been through. */
  finish(file: string | undefined, {links, diagnostics}: Result): void {
    const path = file && this.notes.pathOf(file)
    if (file && path) {
      this.rendered.add(path)
      const hasPage = this.notes.addressOf(path) !== undefined
      if (!hasPage && links.length === 0 && diagnostics.length === 0) return
      if (!hasPage) this.#pageless.add(file)
      if (this.#isDev) this.#digests.set(path, digestOf(this.notes, path))
      if (this.#withholds(path)) return
    }
    for (const diagnostic of diagnostics) this.report.add(diagnostic)
  }

  /** What an image's URL must become for Astro's pipeline to take it. */
  importUrl(file: string | undefined, url: string): string | undefined {
    const image = this.notes.imageAt(url)
    if (!file || !image || this.#withholds(this.notes.pathOf(file))) return undefined
    return importUrl(file, image)
  }

  /** A build renders drafts too, and emits every image that any of them imports. */
  #withholds(path: string): boolean {
    return !this.#isDev && this.notes.isPrivate(path)
  }
}
