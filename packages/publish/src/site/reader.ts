import {basename} from 'node:path'
import type {Diagnostic, Options} from '@blocklink/core'
import {compareText, ensure} from '@blocklink/core/internal'
import {Linker, markChecked} from '@blocklink/linker/internal'
import type {Content} from '@blocklink/note/internal'
import {publishedNote} from '@blocklink/note/internal/published'
import {
  checkCanvas,
  inOrder,
  pageOptions,
  type Settings,
  type Store,
  type StoreHooks,
  storeOf
} from '@blocklink/vault/internal'
import type {DiskSource} from '@blocklink/vault/internal/node'
import {type DiskVault, openVault} from '@blocklink/vault/node'
import type {CachePart} from '../cache/encoding.js'
import {linkHtml} from '../features/html.js'
import {TagRoutes} from '../features/tag-routes.js'
import {FilePages} from '../file-pages/index.js'
import {hashOf} from '../hash.js'
import {publicJsonFiles} from '../json.js'
import {languageOf} from '../language.js'
import {lazyField, once} from '../lazy.js'
import type {Report, SiteOptions} from '../options.js'
import {Results, type SavedResults} from '../query/results.js'
import type {Attachment, Site} from '../types.js'
import {type Details, withDetails} from './details.js'
import type {Digest} from './digest.js'
import {type DigestEntry, Digests} from './digests.js'
import {Names} from './names.js'
import {digestFacts, stateOf, updateViews} from './queries.js'
import {Sources} from './sources.js'
import type {Styles} from './styles.js'
import {readStyles} from './styles.js'
import {Texts, withBasePages} from './texts.js'
import {Tracer} from './tracer.js'

/** The current state of the site. Its lists are computed when they are first read. */
export interface SiteSnapshot
  extends Pick<Report, 'pages' | 'attachments' | 'leftOut' | 'diagnostics'> {
  site: Site
  /** The files that have been added, changed or removed since the last reading. */
  changed: Set<string>
  /** This is a new object only if a name may resolve differently than in the last reading. */
  names: Names
  /** The paths of the pages of canvases and bases. */
  filePages: string[]
}

/** What the cache stores in addition to the entries. */
interface Saved extends Pick<Details, 'search' | 'lackingIds'> {
  /** The `key` of the names for which the entries are valid. */
  names: string | undefined
}

/** Reads a vault as a site. Each further reading repeats only the work for what has changed. */
export class SiteReader {
  readonly vault: DiskVault
  readonly store: Store
  readonly settings: Settings
  readonly digests: Digests
  readonly sources: Sources
  readonly results: Results
  /** True if something worth caching has been read since `restore`. */
  isUnsaved = false
  readonly #options: SiteOptions
  readonly #about: Pick<Site, 'title' | 'lang' | 'base' | 'pluginOptions'>
  readonly #tracer: Tracer
  readonly #texts: Texts
  readonly #filePages: FilePages
  #attachments = new Set<string>()
  #changed = new Set<string>()
  #names: Names | undefined
  #tags: {listChanges: number; routes: TagRoutes} | undefined
  #saved: Saved = {names: undefined, search: {postings: undefined}, lackingIds: new Set()}

  /** `output` says where the site is written, if it is. */
  constructor(
    options: SiteOptions,
    settings: Settings,
    output?: Pick<StoreHooks, 'ignore' | 'outputIgnoresCase'>
  ) {
    const {title, lang, base, listEmbeddedHeadings, label, properties = [], cover = []} = options
    const hashes = new Map<string, string>()
    const hashOfNote = (path: string): string => {
      const page = this.#filePages?.note(path)
      return page ? hashOf(page.text) : (hashes.get(path) ?? '')
    }
    const knownDigest = (path: string): Digest | undefined => {
      const entry = this.digests.entries.get(path)
      return entry?.hash === hashOfNote(path) ? entry.digest : undefined
    }
    const hooks: StoreHooks = {
      prepare: publishedNote,
      ...output,
      onRead: (path, content) => hashes.set(path, hashOfContent(content)),
      recall: (path) => knownDigest(path)?.head,
      recallBlocks: (path) => knownDigest(path)?.blockIds,
      onChange: (path) => this.#changed.add(path)
    }
    this.#options = options
    this.settings = settings
    this.vault = openVault(options.root, {...options, ...hooks})
    this.store = storeOf(this.vault) as Store
    const {views = {}} = options
    const filePages = new FilePages(this.store, views)
    this.#filePages = filePages
    this.#tracer = new Tracer(this.vault, {
      filePages,
      hashOf: hashOfNote,
      lacksHtmlLinks: (path) => knownDigest(path)?.hasHtmlLinks === false,
      showsTitles: label === 'title'
    })

    const {resolver} = this.#tracer
    const linking: Options = {...pageOptions(this.vault), resolver, listEmbeddedHeadings, label}
    const linker = new Linker(linking)
    this.digests = new Digests(linker, filePages, this.#tracer, hashOfNote, {properties, cover})
    const facts = digestFacts(this.digests, () => (this.#names as Names).urls)
    const querying = {views, obsidian: settings.obsidian, showsCauses: options.isPreview === true}
    const forPages = withBasePages(resolver, this.store, filePages)
    this.results = new Results(linker, facts, querying, forPages)
    this.#texts = new Texts(linker, this.#tracer, this.results)
    this.sources = new Sources(this.store, this.digests, this.#texts, this.results)
    this.digests.onChange = (path, old, entry) => {
      if (this.results.hasReaders) this.results.noteChanged(path, stateOf(old), stateOf(entry))
    }
    this.#about = {
      title: title ?? basename(this.vault.root),
      lang: lang === undefined ? lang : languageOf(lang),
      base: base === undefined ? base : this.sources.base,
      pluginOptions: markChecked<Options>({
        ...linking,
        resolver: {...forPages, read: ({path}) => this.#texts.textOf(path)}
      })
    }
  }

  /** Restores what `save` returned in an earlier run with the same options. Call it before the first reading. */
  restore([saved, results, ...parts]: unknown[]): void {
    this.#saved = saved as Saved
    for (const entry of (parts as DigestEntry[][]).flat()) this.digests.set(entry.path, entry)
    this.results.restore(results as SavedResults)
  }

  *save(): Iterable<CachePart> {
    yield {value: () => this.#saved}
    yield {value: () => this.results.save()}
    yield* this.digests.parts()
  }

  read(): SiteSnapshot {
    const {digests, store} = this
    const changed = this.#changed
    const styles = readStyles(this.store, this.#options, this.settings)
    const filePages = this.#filePages
    const names = this.#names?.areValidAfter(changed) ? this.#names : new Names(store, filePages)
    let edited: Iterable<string> = [...changed].filter((path) => names.urls.has(path))
    filePages.forget()
    if (names !== this.#names) {
      this.#tracer.forgetNames()
      for (const [path, {digest}] of digests.entries)
        if (digest.file ? !filePages.fileOf(path) : !names.urls.has(path))
          digests.set(path, undefined)
      edited = names.urls.keys()
    }
    edited = [...edited, ...Array.from(digests.filePages, ({path}) => path)]

    const areNamesNew = names.key !== this.#saved.names
    if (areNamesNew) this.results.invalidate('names')
    const stale = digests.staleAfter(edited, areNamesNew)
    // If this fails halfway, the next reading must check every page.
    this.#saved.names = undefined
    digests.renew(stale, (done) =>
      this.#options.onProgress?.({step: 'read', done, total: stale.size})
    )
    this.#changed = new Set()
    this.#names = names
    const {runs} = this.results
    const pages = updateViews(digests, this.results, filePages)
    this.isUnsaved ||= stale.size > 0 || areNamesNew || this.results.runs > runs
    this.#saved.names = names.key

    const shown = [...this.results.all()].flatMap(([, {files}]) => files)
    this.#attachments = new Set([...digests.attachments.keys(), ...shown])
    const site = this.#siteOf(names, pages, styles)
    const paths = once(
      () => new Map([...site.pages, ...site.attachments].map(({url, path}) => [url, path]))
    )
    this.#texts.pathOf = (url) => paths().get(url)
    const found: Diagnostic[][] = [
      names.diagnostics,
      [...this.#attachments].flatMap((path) => checkCanvas(store, path)),
      // Two pages may describe one problem differently, so they are sorted to make the result stable.
      ...[...digests.withDiagnostics]
        .sort((left, right) => compareText(left.path, right.path))
        .map(({digest}) => digest.diagnostics),
      this.results.diagnostics(),
      filePages.problemsOf(pages)
    ]
    const diagnostics = this.toReport(found.flat())
    const counts = {
      pages: names.urls.size + pages.length,
      attachments: this.#attachments.size,
      leftOut: names.leftOut
    }
    return {site, changed, names, filePages: pages, ...counts, diagnostics}
  }

  /** Returns diagnostics in order, each once, and without those that the settings ignore. */
  toReport(diagnostics: Diagnostic[]): Diagnostic[] {
    return inOrder(this.#filePages.inFiles(diagnostics)).filter(
      ({code}) => !this.settings.config.ignore?.includes(code)
    )
  }

  /**
   * Whether the notes may have changed since the last reading. With symbolic links that is always so,
   * since a watcher names a link's target and not the attachment that leads to it.
   */
  get mayHaveChanged(): boolean {
    return this.#changed.size > 0 || (this.store.source as DiskSource).symbolicLinks().length > 0
  }

  /** Whether the privacy settings of a vault inside this one, or of a linked one, have changed since the last reading. */
  get hasNewSettings(): boolean {
    return this.#names?.areValidAfter([]) === false
  }

  /** Whether the site shows a file that is no note: an attachment in use, or a stylesheet. */
  uses(path: string): boolean {
    return this.#attachments.has(path) || /\.css$/i.test(path)
  }

  /** Makes a file's content. If the file is a note's page, this records the lookups that the page depends on. */
  whileRendering<T>(source: {path: string} | undefined, make: () => T): T | Promise<Awaited<T>> {
    const isPage = source !== undefined && this.digests.entries.has(source.path)
    return isPage ? this.digests.whileRendering(source.path, make) : make()
  }

  #siteOf({urls, formerUrls, folderNotes, key}: Names, filePages: string[], styles: Styles): Site {
    const {digests, sources} = this
    const attachments = this.#attachments
    const paths = once(() =>
      filePages.length > 0 ? [...urls.keys(), ...filePages].sort(compareText) : [...urls.keys()]
    )
    const hasViews =
      filePages.length > 0 || [...this.results.all()].some(([, {hasBase}]) => hasBase)
    const about = {...this.#about, json: (folder: string) => publicJsonFiles(folder, site)}
    const withPages = lazyField('pages', () => paths().map((path) => sources.page(path)))
    const withAttachments = lazyField('attachments', (): Attachment[] =>
      [...attachments].sort(compareText).map((path) => sources.attachment(path))
    )
    const site: Site = withAttachments(withPages(about))
    const links = new Map<string, string>()
    return withDetails(site, {
      digests,
      digestOf: ({path}) => digests.entryOf(path).digest,
      listingKey: once(() => {
        const hashes = paths().map((path) => digests.entryOf(path).digest.listingHash)
        return hashOf(JSON.stringify([key, hashes, [...attachments].sort(), hasViews]))
      }),
      linkTo: (path) => ensure(links, path, () => linkHtml(sources.page(path))),
      formerUrls,
      tagRoutes: () => this.#tagRoutes(),
      hasViews,
      hasAllJson: this.#options.json !== false,
      search: this.#saved.search,
      lackingIds: this.#saved.lackingIds,
      ...styles,
      origin: this.#options.origin,
      folderNoteUrl: (folder) => urls.get(folderNotes.get(folder) ?? ''),
      sharedKey: once(() => {
        const folders = Array.from(folderNotes, ([folder, path]) => [folder, urls.get(path)])
        return hashOf(
          JSON.stringify([
            this.#tagRoutes().key,
            folders,
            Object.keys(styles.stylesheets),
            styles.calloutTypes,
            hasViews
          ])
        )
      })
    })
  }

  #tagRoutes(): TagRoutes {
    const {listChanges, entries} = this.digests
    if (this.#tags?.listChanges !== listChanges) {
      const tags = new Set([...entries.values()].flatMap(({digest}) => digest.tags))
      this.#tags = {listChanges, routes: new TagRoutes(tags)}
    }
    return this.#tags.routes
  }
}

function hashOfContent({data, size, error = ''}: Content): string {
  return `${hashOf(data)} ${size} ${error}`
}
