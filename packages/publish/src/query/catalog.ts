import {ensure} from '@blocklink/core/internal'
import {type Note, readProse} from '@blocklink/note/internal'
import {linksOf, type Store} from '@blocklink/vault/internal'

/** What takes a parse of each note to know. A build has it at hand. */
export interface Facts {
  tagsOf(path: string): string[]
  /** The file that each of a note's links leads to. */
  targetsOf(path: string): Array<string | undefined>
}

/** The published notes, which are all that a query can see. Nothing is read until a query needs it. */
export class Catalog {
  readonly store: Store
  /** In code point order. */
  readonly paths: string[]
  readonly #published: Set<string>
  readonly #facts: Facts
  readonly #tags = new Map<string, string[]>()
  readonly #outlinks = new Map<string, string[]>()
  #backlinks: Map<string, string[]> | undefined

  constructor(store: Store, paths: Iterable<string>, facts?: Facts) {
    this.store = store
    this.#published = new Set(paths)
    this.paths = [...this.#published]
    this.#facts = facts ?? {
      tagsOf: (path) => readProse(this.note(path)).tags,
      targetsOf: (path) => linksOf(store, path).map(({target}) => target)
    }
  }

  has(path: string | undefined): path is string {
    return this.#published.has(path as string)
  }

  note(path: string): Note {
    return this.store.note(path) as Note
  }

  tagsOf(path: string): string[] {
    return ensure(this.#tags, path, () => this.#facts.tagsOf(path))
  }

  /** The other published notes that one links to, once for each link. */
  outlinksOf(path: string): string[] {
    return ensure(this.#outlinks, path, () =>
      this.#facts.targetsOf(path).filter((to): to is string => to !== path && this.has(to))
    )
  }

  backlinksOf(path: string): string[] {
    if (!this.#backlinks) {
      this.#backlinks = new Map(this.paths.map((one) => [one, []]))
      for (const from of this.paths)
        for (const to of this.outlinksOf(from)) this.#backlinks.get(to)?.push(from)
    }
    return this.#backlinks.get(path) ?? []
  }
}
