import {readFileSync, statSync} from 'node:fs'
import {decodeUrl, ensure, joinPath, noteUrl} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import {publishedCanvas, type Store} from '@blocklink/vault/internal'
import {hashOf, stampOf} from '../hash.js'
import {lazyField} from '../lazy.js'
import type {Results} from '../query/results.js'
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
  readonly #pageKeys = new WeakMap<object, string>()
  /** These are not cached, since an attachment's file may change at any time. */
  readonly #attachmentKeys = new WeakMap<object, () => string>()
  readonly #withBacklinks = lazyField('backlinks', ({path}: Pick<Page, 'path'>) =>
    this.#digests.backlinksOf(path)
  )
  readonly #results: Results

  constructor(store: Store, digests: Digests, texts: Texts, results: Results) {
    this.base = noteUrl('index', store.options.base)
    this.#store = store
    this.#digests = digests
    this.#texts = texts
    this.#results = results
    digests.onStale = (path) => this.#pages.delete(path)
    results.onChange = (path) => {
      for (const reader of digests.readersOf(path)) this.#pages.delete(reader)
    }
  }

  /** Returns a key that changes with any input of a page or an attachment. It is valid across runs. */
  keyOf(source: Page | Attachment): string | undefined {
    if (this.#pages.get(source.path) !== source) return this.#attachmentKeys.get(source)?.()
    return ensure(this.#pageKeys, source, () => {
      const {reads} = this.#digests.entryOf(source.path).trace
      const results = reads.flatMap((read) => this.#results.get(read)?.hash ?? [])
      return this.#digests.keyOf(source.path) + results.join()
    })
  }

  page(path: string): Page {
    const known = this.#pages.get(path)
    if (known) return known
    const {frontMatter, head, text} = this.#store.top(path) as Note
    const {title, hasTitleHeading, tags} = this.#digests.entryOf(path).digest
    const {url, route} = this.#placeOf(path)
    const page = this.#withBacklinks({
      path,
      url,
      route,
      title,
      hasTitleHeading,
      frontMatter,
      head: head.problem ? '' : text.slice(0, head.offset).replace(/(?<=.)$/, '\n'),
      tags,
      source: () => this.#texts.source(path),
      markdown: (flavor = {}) => this.#texts.markdown(path, flavor)
    })
    this.#pages.set(path, page)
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
    this.#attachmentKeys.set(attachment, () => `${path} ${attachment.url} ${version()}`)
    return attachment
  }

  #placeOf(path: string): Pick<Page, 'path' | 'url' | 'route'> {
    const {url} = this.#store.target(path)
    const route = decodeUrl(url.startsWith(this.base) ? url.slice(this.base.length) : url)
    return {path, url, route: joinPath('', route) ?? ''}
  }
}
