import {join} from 'node:path'
import {publishedCanvas} from '@blocklink/vault/internal'
import {Cache} from '../cache/index.js'
import {searchFiles} from '../features/search/index.js'
import {checkRoot} from '../folders.js'
import {once} from '../lazy.js'
import {type SiteOptions, settingsOf, withDefaults} from '../options.js'
import {checkClashes} from '../output.js'
import {detailsOf, type SiteFile} from '../site/details.js'
import {SiteReader, type SiteSnapshot} from '../site/reader.js'
import {assets} from '../targets/html/assets.js'
import {fileOf, noteDocuments, searchFolder, siteFiles} from '../targets/html/index.js'
import type {Page} from '../types.js'

/** The content at a path of the site: rendered bytes, an attachment's file, or the error that prevents a build. */
export type Found = {bytes: Uint8Array} | {file: string} | {error: Error}

type Listing = Map<string, SiteFile>

function listingOf(files: Iterable<SiteFile>): Listing {
  return new Map(Array.from(files, (file) => [file.path, file]))
}

/** Renders each file on request, so that a page is up to date right after an edit, whatever the size of the vault. */
export class LiveSite {
  readonly reader: SiteReader
  #cache: Cache | undefined
  #state: State | undefined

  static async open(given: SiteOptions): Promise<LiveSite> {
    const settings = settingsOf(given.root)
    const options = withDefaults({...given, target: 'html' as const, isPreview: true}, settings)
    checkRoot(options.root)
    const site = new LiveSite(new SiteReader(options, settings), Cache.open(options))
    const saved = await site.#cache?.read()
    if (saved) site.reader.restore(saved)
    return site
  }

  private constructor(reader: SiteReader, cache: Cache | undefined) {
    this.reader = reader
    this.#cache = cache
  }

  update(): SiteSnapshot {
    const {reader} = this
    const old = this.#state
    // If the notes cannot be read, it is safer to serve nothing than a page that may have become private.
    this.#state = undefined
    const reading = reader.read()
    const {site, names} = reading
    const filePages = reading.filePages.join('\n')
    const isRouted = names === old?.names && filePages === old.filePages
    const {stylesheets, hasViews} = detailsOf(site)
    const shown = Array.from(reader.results.all(), ([, {files}]) => files).flat()
    const listsKey = JSON.stringify([reader.digests.listChanges, stylesheets, hasViews, shown])
    const state: State = {
      names,
      filePages,
      listsKey,
      notes: isRouted ? old.notes : new Map(site.pages.map((page) => [fileOf(page), page.path])),
      documentOf: once(() => noteDocuments(site)),
      assets: old?.assets ?? listingOf(assets(site)),
      others:
        isRouted && listsKey === old.listsKey ? old.others : once(() => listingOf(siteFiles(site))),
      search: once(async () => listingOf(await searchFiles(site, searchFolder).files))
    }
    this.#state = state
    if (reader.isUnsaved) this.#cache?.write(reader.save())
    this.#cache = undefined
    if (!isRouted) {
      const others = [...state.assets.values(), ...state.others().values()]
      checkClashes('', [...site.pages.map(fileOf), ...others.map(({path}) => path)])
    }
    return reading
  }

  async find(path: string): Promise<Found | undefined> {
    if (!this.#state) return undefined
    const {notes, documentOf, assets: shared, others, search} = this.#state
    const note = notes.get(path)
    if (note !== undefined)
      return {bytes: Buffer.from(documentOf()(this.reader.sources.page(note)))}

    const file =
      shared.get(path) ??
      (path.startsWith(`${searchFolder}/`) ? await search() : others()).get(path)
    if (!file) return undefined
    if (file.source) {
      const canvas = publishedCanvas(this.reader.store, file.source.path)
      return canvas === undefined
        ? {file: join(this.reader.vault.root, file.source.path)}
        : {bytes: Buffer.from(canvas)}
    }
    const content = typeof file.content === 'function' ? await file.content() : file.content
    const parts =
      typeof content === 'string' || content instanceof Uint8Array ? [content] : [...content]
    return {
      bytes: Buffer.concat(
        parts.map((part) => (typeof part === 'string' ? Buffer.from(part) : part))
      )
    }
  }
}

/**
 * The state of a site between two changes. Each list is slow to compute for a large vault, so it is reused while it is
 * valid.
 */
interface State {
  names: SiteSnapshot['names']
  filePages: string
  /** A key for what the site's lists show, other than the names. */
  listsKey: string
  /** The path of each note, by the path of its page's file. */
  notes: Map<string, string>
  documentOf(): (page: Page) => string
  assets: Listing
  others(): Listing
  search(): Promise<Listing>
}
