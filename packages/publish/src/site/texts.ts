import type {Diagnostic} from '@blocklink/core'
import {splice} from '@blocklink/core/internal'
import type {Linker} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import {type Store, storeOf} from '@blocklink/vault/internal'
import {retarget} from '../html-urls.js'
import {writeMarkdown} from '../markdown/index.js'
import {Results} from '../query/results.js'
import type {Flavor} from '../types.js'
import type {Digests} from './digests.js'
import type {Tracer} from './tracer.js'

/** The notes as a target gets them: with the results of their queries, and the URLs in their raw HTML resolved. */
export class Texts {
  readonly #linker: Linker
  readonly #store: Store
  readonly #tracer: Tracer
  readonly #showsCauses: boolean
  #results: Results
  #pathOf: (url: string) => string | undefined = () => undefined

  /** With `showsCauses`, the placeholder of a wrong query says what is wrong. */
  constructor(linker: Linker, tracer: Tracer, showsCauses: boolean) {
    this.#showsCauses = showsCauses
    this.#linker = linker
    this.#store = storeOf(linker.resolver) as Store
    this.#tracer = tracer
    this.#results = new Results(linker, [])
  }

  /** Run the queries over the `published` notes, and give their problems. `pathOf` gives the file that has a URL. */
  update(
    digests: Digests,
    published: Iterable<string>,
    pathOf: (url: string) => string | undefined
  ): Diagnostic[] {
    const paths = digests.querying.size > 0 ? published : []
    this.#pathOf = pathOf
    this.#results = new Results(
      this.#linker,
      paths,
      {
        tagsOf: (path) => digests.entryOf(path).digest.tags,
        targetsOf: (path) => digests.entryOf(path).digest.links.map(({to}) => to)
      },
      this.#showsCauses
    )
    return this.#results.diagnostics()
  }

  /** With its front matter. */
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
    return writeMarkdown(results.linker, results.note(path) as Note, flavor, this.#pathOf)
  }
}
