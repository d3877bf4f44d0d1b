import type {Resolver} from '@blocklink/core'
import {splice} from '@blocklink/core/internal'
import type {Linker} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import {isBase, type Store, storeOf} from '@blocklink/vault/internal'
import type {FilePages} from '../file-pages/index.js'
import {retarget} from '../html-urls.js'
import {writeMarkdown} from '../markdown/index.js'
import type {Results} from '../query/results.js'
import type {Flavor} from '../types.js'
import type {Tracer} from './tracer.js'

/** The notes as a target gets them: with the results of their queries, and the URLs in their raw HTML resolved. */
export class Texts {
  /** Returns the file that has a URL. */
  pathOf: (url: string) => string | undefined = () => undefined
  readonly #store: Store
  readonly #tracer: Tracer
  readonly #results: Results

  constructor(linker: Linker, tracer: Tracer, results: Results) {
    this.#store = storeOf(linker.resolver) as Store
    this.#tracer = tracer
    this.#results = results
  }

  /** Returns a note's text with its front matter. */
  textOf(path: string): string | undefined {
    if (this.#tracer.read(path) === undefined) return undefined
    const note = this.#results.note(path) as Note
    const links = this.#tracer.htmlLinksOf(note)
    const splices = retarget(links, (file) => this.#store.target(file).url)
    return splices.length === 0
      ? note.text
      : note.text.slice(0, note.head.offset) + splice(note.markdown, splices).slice(note.head.lines)
  }

  source(path: string): string {
    return this.textOf(path)?.slice(this.#store.note(path)?.head.offset) ?? ''
  }

  markdown(path: string, flavor: Flavor): string {
    const results = this.#results
    return writeMarkdown(results.linker, results.note(path) as Note, flavor, this.pathOf)
  }
}

/** Returns a resolver for texts in which embedded bases have been replaced, so that any other link leads to a base's page. */
export function withBasePages(resolver: Resolver, store: Store, filePages: FilePages): Resolver {
  return {
    ...resolver,
    resolve(name, context) {
      const target = resolver.resolve(name, context) as ReturnType<Store['resolve']>
      const page = isBase(target?.path) && filePages.pageOf(target.path)
      return target && page ? {...target, url: store.target(page).url} : target
    }
  }
}
