import {readFileSync, statSync} from 'node:fs'
import {decodeUrl, joinPath, noteUrl} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import {publishedCanvas, type Store} from '@blocklink/vault/internal'
import {hashOf, stampOf} from '../hash.js'
import {once, withLazy} from '../lazy.js'
import type {Attachment, Page} from '../types.js'
import type {Digests} from './digests.js'
import type {Texts} from './texts.js'

/** The pages and attachments that targets get. A page that has not changed stays the same object. */
export class Sources {
  readonly base: string
  readonly #store: Store
  readonly #digests: Digests
  readonly #texts: Texts
  readonly #pages = new Map<string, Page>()
  readonly #keys = new WeakMap<object, () => string | undefined>()
  /** The notes whose pages show the results of queries, which a change to any note may alter. */
  #querying = new Set<string>()

  constructor(store: Store, digests: Digests, texts: Texts) {
    this.base = noteUrl('index', store.options.base)
    this.#store = store
    this.#digests = digests
    this.#texts = texts
    digests.onStale = (path) => this.#pages.delete(path)
  }

  /** Call this after each change to the notes. */
  forgetQueries(): void {
    const before = this.#querying
    this.#querying = this.#digests.showingQueries()
    for (const path of [...before, ...this.#querying]) this.#pages.delete(path)
  }

  /** Stands for all that a page or an attachment is made from, across runs. A page that shows a query has no key. */
  keyOf(source: object): string | undefined {
    return this.#keys.get(source)?.()
  }

  page(path: string): Page {
    const known = this.#pages.get(path)
    if (known) return known
    const {frontMatter, head, text} = this.#store.top(path) as Note
    const {title, hasTitleHeading, tags} = this.#digests.entryOf(path).digest
    const page = withLazy(
      {
        ...this.#placeOf(path),
        title,
        hasTitleHeading,
        frontMatter,
        head: head.problem ? '' : text.slice(0, head.offset).replace(/(?<=.)$/, '\n'),
        tags,
        source: () => this.#texts.source(path),
        markdown: (flavor = {}) => this.#texts.markdown(path, flavor)
      },
      'backlinks',
      () => this.#digests.backlinksOf(path)
    )
    this.#pages.set(path, page)
    if (!this.#querying.has(path))
      this.#keys.set(
        page,
        once(() => this.#digests.keyOf(path))
      )
    return page
  }

  attachment(path: string): Attachment {
    const file = this.#store.source?.fileOf(path) ?? path
    const canvas = publishedCanvas(this.#store, path)
    const attachment = {
      ...this.#placeOf(path),
      read: () => (canvas === undefined ? readFileSync(file) : Buffer.from(canvas))
    }
    const version = (): string =>
      canvas === undefined ? stampOf(statSync(file, {throwIfNoEntry: false})) : hashOf(canvas)
    this.#keys.set(attachment, () => `${path} ${attachment.url} ${version()}`)
    return attachment
  }

  #placeOf(path: string): Pick<Page, 'path' | 'url' | 'route'> {
    const {url} = this.#store.target(path)
    const route = decodeUrl(url.startsWith(this.base) ? url.slice(this.base.length) : url)
    return {path, url, route: joinPath('', route) ?? ''}
  }
}
