import type {Diagnostic, Options, Resolver, Result} from '@blocklink/core'
import type {DiskVault} from '@blocklink/vault/node'
import type {ObsidianOption} from './adapter-options.js'

/** The options of every plugin, and what the site generator knows about its pages. */
export interface HostOptions extends Omit<Options, 'resolver' | 'notes'>, ObsidianOption {
  /** The folder of notes. */
  root: string
  /** Returns false for a note or attachment that the site leaves out. Links treat it as private. */
  isPublished?: ((path: string) => boolean) | undefined
  /** Returns functions that take the place of the vault's own. They must be synchronous. */
  override?: ((vault: DiskVault) => Partial<Resolver>) | undefined
  /** Writes a line to the site generator's log. Default: `console.warn`. */
  log?: ((line: string) => void) | undefined
  /** Check the disk for changes while resolving. Without it, call `vault.refresh()` before each build. Default: `true`. */
  live?: boolean | undefined
}

/** What a page takes from other files. */
export interface PageUses extends Result {
  /** The paths of the notes that the page embeds, at any depth. */
  embeds: string[]
  /** The attachments that the page or its embeds link to or show. */
  attachments: Array<{path: string; url: string; isImage: boolean}>
}

/** The parts of a plugin's result that a host needs. */
export type Recorded = Pick<Result, 'links' | 'diagnostics'> & Partial<Result>

/** The notes of one site. A `path` starts at the root, and uses `/`. */
export interface Host {
  readonly vault: DiskVault
  /** The options for `remark-blocklink` or another plugin. They leave logging and `strict` to the host. */
  readonly pluginOptions: Options
  /** The problems that have been reported since the last `reset`. */
  readonly diagnostics: Diagnostic[]
  /** Returns the notes that must get a page. It reports shared URLs, and notes with unclear front matter. */
  pages(): Array<{path: string; file: string; url: string}>
  /** Returns false for a note or attachment that is missing, private or left out by the site. */
  isPublished(path: string): boolean
  /** Returns a hash of all that a page takes from other files. Render it again when this or its own text changes. */
  cacheKey(path: string): string
  /** Finds what a page uses without rendering it, so it also works for a page from a cache. */
  inspect(path: string): PageUses
  /** Returns the bytes to publish for an attachment. A canvas loses its comments and private paths. */
  readAttachment(path: string): Uint8Array
  /** Writes those bytes to a file, unless it is up to date. */
  copyAttachment(path: string, file: string): void
  /** Remembers a plugin's result for `checkPages` and `inspect`. Call it after each render. */
  record(path: string, result: Recorded): void
  /**
   * Returns an `unsure-link` for each link whose id is not in its target's finished page. `htmlOf` returns a
   * note's page, or undefined if it has none. `paths` are the pages whose links to check. Default: all.
   */
  checkPages(htmlOf: (path: string) => string | undefined, paths?: Iterable<string>): Diagnostic[]
  /** Logs problems and passes them to `onDiagnostic`, each once, however many pages embed it. */
  report(diagnostics: Iterable<Diagnostic>): void
  /** Forgets the reported problems, or those of one note, so that they are logged again if they persist. */
  reset(path?: string): void
  /** Throws if `strict` is set and a problem has been reported. The error has the `diagnostics`. */
  finish(): void
}
