import {basename} from 'node:path'
import type {Diagnostic, Options} from '@blocklink/core'
import {compareText, ensure} from '@blocklink/core/internal'
import {Linker, markChecked} from '@blocklink/linker/internal'
import type {Content} from '@blocklink/note/internal'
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
import {hashOf} from '../hash.js'
import {publicJsonFiles} from '../json.js'
import {languageOf} from '../language.js'
import {once, withLazy} from '../lazy.js'
import type {Report, SiteOptions} from '../options.js'
import type {Attachment, Site} from '../types.js'
import {type Details, withDetails} from './details.js'
import type {Digest} from './digest.js'
import {Digests, type Entry} from './digests.js'
import {Names} from './names.js'
import {Sources} from './sources.js'
import type {Styles} from './styles.js'
import {readStyles} from './styles.js'
import {Texts} from './texts.js'
import {Tracer} from './tracer.js'

/** The current state of the site. Its lists are computed when they are first read. */
export interface Reading extends Pick<Report, 'pages' | 'attachments' | 'leftOut' | 'diagnostics'> {
  site: Site
  /** The files that have been added, changed or removed since the last reading. */
  changed: Set<string>
  /** This is a new object only if a name may resolve differently than in the last reading. */
  names: Names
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
  /** True if something worth caching has been read since `restore`. */
  isUnsaved = false
  readonly #options: SiteOptions
  readonly #about: Pick<Site, 'title' | 'lang' | 'base' | 'pluginOptions'>
  readonly #tracer: Tracer
  readonly #texts: Texts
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
    const hashOfNote = (path: string): string => hashes.get(path) ?? ''
    const knownDigest = (path: string): Digest | undefined => {
      const entry = this.digests.entries.get(path)
      return entry?.hash === hashOfNote(path) ? entry.digest : undefined
    }
    const hooks: StoreHooks = {
      prepare: true,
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
    this.#tracer = new Tracer(this.vault, {
      hashOf: hashOfNote,
      lacksHtmlLinks: (path) => knownDigest(path)?.hasHtmlLinks === false,
      showsTitles: label === 'title'
    })

    const {resolver} = this.#tracer
    const linking: Options = {...pageOptions(this.vault), resolver, listEmbeddedHeadings, label}
    const linker = new Linker(linking)
    this.digests = new Digests(linker, this.#tracer, hashOfNote, {properties, cover})
    this.#texts = new Texts(linker, this.#tracer, options.isPreview === true)
    this.sources = new Sources(this.store, this.digests, this.#texts)
    this.#about = {
      title: title ?? basename(this.vault.root),
      lang: lang === undefined ? lang : languageOf(lang),
      base: base === undefined ? base : this.sources.base,
      pluginOptions: markChecked<Options>({
        ...linking,
        resolver: {...resolver, read: ({path}) => this.#texts.textOf(path)}
      })
    }
  }

  /** Restores what `save` returned in an earlier run with the same options. Call it before the first reading. */
  restore([saved, ...parts]: unknown[]): void {
    this.#saved = saved as Saved
    for (const entry of (parts as Entry[][]).flat()) this.digests.set(entry.path, entry)
  }

  *save(): Iterable<CachePart> {
    yield {value: () => this.#saved}
    yield* this.digests.parts()
  }

  read(): Reading {
    const {digests, store} = this
    const changed = this.#changed
    const styles = readStyles(this.store, this.#options, this.settings)
    const names = this.#names?.areValidAfter(changed) ? this.#names : new Names(store)
    const {urls} = names
    let edited: Iterable<string> = [...changed].filter((path) => urls.has(path))
    if (names !== this.#names) {
      this.#tracer.forgetNames()
      for (const path of digests.entries.keys()) if (!urls.has(path)) digests.set(path, undefined)
      edited = urls.keys()
    }

    const areNamesNew = names.key !== this.#saved.names
    const stale = digests.staleAfter(edited, areNamesNew)
    // If this fails halfway, the next reading must check every page.
    this.#saved.names = undefined
    digests.renew(stale, (done) =>
      this.#options.onProgress?.({step: 'read', done, total: stale.size})
    )
    this.isUnsaved ||= stale.size > 0 || areNamesNew
    this.#changed = new Set()
    this.#names = names
    this.#saved.names = names.key

    const site = this.#siteOf(names, styles)
    const paths = once(
      () => new Map([...site.pages, ...site.attachments].map(({url, path}) => [url, path]))
    )
    this.sources.forgetQueries()
    const found: Diagnostic[][] = [
      names.diagnostics,
      [...digests.attachments.keys()].flatMap((path) => checkCanvas(store, path)),
      // Two pages may describe one problem differently, so they are sorted to make the result stable.
      ...[...digests.faulty]
        .sort((left, right) => compareText(left.path, right.path))
        .map(({digest}) => digest.diagnostics),
      this.#texts.update(digests, urls.keys(), (url) => paths().get(url))
    ]
    const diagnostics = this.toReport(found.flat())
    const counts = {pages: urls.size, attachments: digests.attachments.size, leftOut: names.leftOut}
    return {site, changed, names, ...counts, diagnostics}
  }

  /** Returns diagnostics in order, each once, and without those that the settings ignore. */
  toReport(diagnostics: Diagnostic[]): Diagnostic[] {
    return inOrder(diagnostics).filter(({code}) => !this.settings.config.ignore?.includes(code))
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
    const [user] = this.digests.attachments.get(path)
    return user !== undefined || /\.css$/i.test(path)
  }

  /** Makes a file's content. If the file is a note's page, this records the lookups that the page depends on. */
  whileMaking<T>(source: {path: string} | undefined, make: () => T): T | Promise<Awaited<T>> {
    const isPage = source !== undefined && this.digests.entries.has(source.path)
    return isPage ? this.digests.whileMaking(source.path, make) : make()
  }

  #siteOf({urls, formerUrls, folderNotes, key}: Names, styles: Styles): Site {
    const {digests, sources} = this
    const about = {...this.#about, json: (folder: string) => publicJsonFiles(folder, site)}
    const pages = withLazy(about, 'pages', () =>
      Array.from(urls.keys(), (path) => sources.page(path))
    )
    const site: Site = withLazy(pages, 'attachments', (): Attachment[] =>
      [...digests.attachments.keys()].sort(compareText).map((path) => sources.attachment(path))
    )
    const links = new Map<string, string>()
    return withDetails(site, {
      digests,
      digestOf: ({path}) => digests.entryOf(path).digest,
      listingKey: once(() => {
        const hashes = Array.from(urls.keys(), (path) => digests.entryOf(path).digest.listingHash)
        return hashOf(key + hashes.join())
      }),
      linkTo: (path) => ensure(links, path, () => linkHtml(sources.page(path))),
      formerUrls,
      tagRoutes: () => this.#tagRoutes(),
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
            styles.calloutTypes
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
