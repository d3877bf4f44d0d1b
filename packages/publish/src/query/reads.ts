import {ensure} from '@blocklink/core/internal'

/**
 * A part of the vault that a query can read. The first six belong to a note. `names` stands for the set of files and
 * what their names resolve to, and `external` for what no note contains, such as today's date.
 */
export type Aspect =
  'text' | 'head' | 'fields' | 'tags' | 'outlinks' | 'inlinks' | 'names' | 'external'

/** Beyond this many notes, a query depends on an aspect of all notes. That keeps the records small. */
const maxNotes = 100

/** Returns the key for an aspect of one note or, without a name, of all notes. */
export function readKey(aspect: Aspect, name = ''): string {
  return `${aspect}\0${name}`
}

/** A record of what a query has read. */
export class Reads {
  readonly #names = new Map<Aspect, Set<string>>()

  add(aspect: Aspect, name = ''): void {
    const names = ensure(this.#names, aspect, () => new Set())
    if (names.has('')) return
    if (name === '' || (names.size >= maxNotes && aspect !== 'external'))
      this.#names.set(aspect, new Set(['']))
    else names.add(name)
  }

  addAll(other: Reads): void {
    for (const [aspect, names] of other.#names) for (const name of names) this.add(aspect, name)
  }

  namesOf(aspect: Aspect): Iterable<string> {
    return this.#names.get(aspect) ?? []
  }

  keys(): string[] {
    return [...this.#names].flatMap(([aspect, names]) =>
      Array.from(names, (name) => readKey(aspect, name))
    )
  }
}
