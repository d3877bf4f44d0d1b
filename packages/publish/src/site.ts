import {readFileSync, statSync} from 'node:fs'
import {basename, join} from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import type {Diagnostic, Options} from '@blocklink/core'
import {compareText, decodeUrl, joinPath, noteUrl, splice} from '@blocklink/core/internal'
import {Linker} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import {allDiagnostics, pageOptions, Routes, type Store, storeOf} from '@blocklink/vault/internal'
import type {DiskVault} from '@blocklink/vault/node'
import {withDetails} from './details.js'
import {type Digest, digestOf} from './digest.js'
import {PublishError} from './error.js'
import {htmlUrls, publishedFile, retarget} from './html-urls.js'
import {jsonFiles} from './json.js'
import {languageOf} from './language.js'
import {LinkEnds} from './link-ends.js'
import {writeMarkdown} from './markdown/index.js'
import {Results} from './query/results.js'
import type {Attachment, Backlink, Page, Site} from './types.js'

interface SiteOptions extends Pick<Options, 'listEmbeddedHeadings'> {
  title?: string | undefined
  lang?: string | undefined
  properties?: readonly string[] | undefined
  stylesheet?: string | undefined
}

/** Reads a vault as a site, again and again. A page that has not changed stays the same object. */
export class SiteReader {
  readonly #vault: DiskVault
  readonly #store: Store
  readonly #linker: Linker
  readonly #about: Pick<Site, 'title' | 'lang'>
  readonly #pluginOptions: Options
  readonly #properties: readonly string[]
  readonly #stylesheet: string | undefined
  #pages = new Map<string, {digest: Digest; page: Page | undefined}>()
  #attachments = new Map<string, {stamp: string; attachment: Attachment}>()
  /** The files whose links lead elsewhere than their paths say. */
  #detours = new Map<string, string>()
  #paths = new Map<string, string>()
  #results: Results

  constructor(
    vault: DiskVault,
    {title, lang, listEmbeddedHeadings, properties = [], stylesheet}: SiteOptions
  ) {
    this.#properties = properties
    this.#stylesheet = stylesheet
    this.#vault = vault
    this.#store = storeOf(vault) as Store
    const options = {...pageOptions(vault), listEmbeddedHeadings}
    this.#linker = new Linker(options)
    this.#results = new Results(this.#linker, [])
    this.#about = {
      title: title ?? basename(vault.root),
      lang: lang === undefined ? lang : languageOf(lang)
    }
    const resolver = {...vault, read: ({path}: {path: string}) => this.#textOf(path)}
    this.#pluginOptions = {...options, resolver}
  }

  /** Read these notes again next time. */
  forget(paths: string[]): void {
    for (const path of paths) this.#pages.delete(path)
  }

  read(onNote: (done: number, total: number) => void): {site: Site; diagnostics: Diagnostic[]} {
    const store = this.#store
    const routes = new Routes(store)
    const known = this.#pages
    // A URL that moves, or a drawing's new picture, may matter to any page.
    const detours = new Map([...store.moved, ...picturesOfDrawings(store)])
    if (!isDeepStrictEqual(detours, this.#detours)) known.clear()
    const stale = [...known].filter(([path, {digest}]) => this.#hasStaleHtml(path, digest))
    this.forget(this.#withEmbedders(stale.map(([path]) => path)))
    this.#detours = detours
    this.#pages = new Map()

    const backlinks = new Map<string, Backlink[]>()
    const used = new Set<string>()
    const ends = new LinkEnds(this.#linker)
    for (const path of routes.urls.keys()) {
      const entry = known.get(path) ?? {
        digest: digestOf(this.#linker, ends, store.note(path) as Note, this.#properties),
        page: undefined
      }
      this.#pages.set(path, entry)
      for (const file of entry.digest.attachments) used.add(file)
      for (const link of entry.digest.links) {
        if (!backlinks.get(link.to.path)?.push(link)) backlinks.set(link.to.path, [link])
      }
      onNote(this.#pages.size, routes.urls.size)
    }

    const digests = new Map([...this.#pages].map(([path, {digest}]) => [path, digest]))
    this.#results = new Results(this.#linker, digests.keys(), {
      tagsOf: (path) => digests.get(path)?.tags ?? [],
      targetsOf: (path) => digests.get(path)?.links.map(({to}) => to.path) ?? []
    })
    // A change to any note may change a query's results, on its page and on those that embed it.
    const querying = new Set(this.#results.notes.keys())
    for (const path of querying)
      for (const {from, embed} of backlinks.get(path) ?? []) if (embed) querying.add(from.path)

    const pages = [...this.#pages].map(([path, entry]) => {
      const links = backlinks.get(path) ?? []
      if (querying.has(path) || !isDeepStrictEqual(entry.page?.backlinks, links))
        entry.page = this.#pageOf(path, entry.digest, links)
      return entry.page as Page
    })
    const attachments = this.#attachmentsOf([...used].sort(compareText))
    this.#paths = new Map([...pages, ...attachments].map(({url, path}) => [url, path]))

    const site: Site = {
      ...this.#about,
      base: store.options.base === undefined ? undefined : this.#base,
      pages,
      attachments,
      pluginOptions: this.#pluginOptions,
      json: (folder) => jsonFiles(folder, site)
    }
    const found = [...digests.values()].map(({diagnostics}) => diagnostics)
    found.push(this.#results.diagnostics())
    const details = {
      digestOf: ({path}: {path: string}) => digests.get(path) as Digest,
      stylesheet: this.#readStylesheet()
    }
    return {site: withDetails(site, details), diagnostics: allDiagnostics(store, routes, found)}
  }

  #readStylesheet(): string | undefined {
    const path = this.#stylesheet
    const css = path && /\.css$/i.test(path) ? this.#store.source?.hidden.read(path) : undefined
    if (path && css === undefined)
      throw new PublishError(`"stylesheet" names no CSS file among the notes: "${path}"`)
    return css
  }

  #withEmbedders(paths: string[]): string[] {
    const found = new Set(paths)
    for (const path of found) {
      for (const {from, embed} of this.#vault.backlinks(path)) if (embed) found.add(from)
    }
    return [...found]
  }

  #hasStaleHtml(path: string, digest: Digest): boolean {
    return digest.htmlUrls.some(([written, published]) => {
      const target = publishedFile(this.#store, path, written)
      return published !== (target && this.#store.target(target).url)
    })
  }

  get #base(): string {
    return noteUrl('index', this.#store.options.base)
  }

  #routeOf(url: string): string {
    return (
      joinPath('', decodeUrl(url.startsWith(this.#base) ? url.slice(this.#base.length) : url)) ?? ''
    )
  }

  #pageOf(path: string, {tags}: Digest, backlinks: Backlink[]): Page {
    const note = this.#store.note(path) as Note
    const {url} = this.#store.target(path)
    return {
      path,
      url,
      route: this.#routeOf(url),
      title: note.title,
      hasTitleHeading: note.titleHeading !== undefined,
      frontMatter: note.frontMatter,
      head: note.head.problem ? '' : note.text.slice(0, note.head.offset).replace(/(?<=.)$/, '\n'),
      tags,
      backlinks,
      source: () => this.#textOf(path)?.slice(note.head.offset) ?? '',
      markdown: (flavor = {}) =>
        writeMarkdown(this.#results.linker, this.#results.note(path) as Note, flavor, (other) =>
          this.#paths.get(other)
        )
    }
  }

  /** A note's text, with the results of its queries, and the URLs in its raw HTML resolved. */
  #textOf(path: string): string | undefined {
    const note = this.#results.note(path)
    if (!note || note.refusal) return undefined
    const splices = retarget(htmlUrls(this.#store, note), (file) => this.#store.target(file).url)
    return splices.length === 0
      ? note.text
      : note.text.slice(0, note.head.offset) + splice(note.markdown, splices).slice(note.head.lines)
  }

  #attachmentsOf(paths: string[]): Attachment[] {
    const known = this.#attachments
    this.#attachments = new Map()
    return paths.map((path) => {
      const file = join(this.#vault.root, path)
      const {url} = this.#store.target(path)
      const stats = statSync(file, {throwIfNoEntry: false})
      const stamp = `${url} ${stats?.size} ${stats?.ctimeMs}`
      const old = known.get(path)
      const attachment =
        old?.stamp === stamp
          ? old.attachment
          : {path, url, route: this.#routeOf(url), read: () => readFileSync(file)}
      this.#attachments.set(path, {stamp, attachment})
      return attachment
    })
  }
}

function* picturesOfDrawings(store: Store): Iterable<[string, string]> {
  for (const path of store.paths()) {
    if (path.endsWith('.excalidraw') || store.note(path)?.isDrawing)
      yield [path, store.linkTarget(path).url]
  }
}
