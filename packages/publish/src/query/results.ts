import type {Diagnostic, Options, Resolver} from '@blocklink/core'
import {Linker, vaultMethodsOf, withVaultMethods} from '@blocklink/linker/internal'
import {inspect, type Note} from '@blocklink/note/internal'
import {type Store, storeOf} from '@blocklink/vault/internal'
import {withResults} from './blocks.js'
import {Catalog, type Facts} from './catalog.js'

const codes = new Set(['bad-query', 'limit', 'embed-cycle', 'bad-embed'])

/**
 * The notes as readers see them, with the results of their queries. All other code reads the notes as they are
 * written, so a result does not count as a backlink, and no query can depend on another.
 */
export class Results {
  /** A linker whose embeds include the results of queries. */
  readonly linker: Linker
  /** The notes that have queries. */
  readonly notes: Map<string, Note> = new Map()
  readonly #catalog: Catalog
  readonly #written: Linker

  constructor(written: Linker, paths: Iterable<string>, facts?: Facts, showsCauses = false) {
    const vault = written.resolver
    this.#written = written
    this.#catalog = new Catalog(storeOf(vault) as Store, paths, facts)
    for (const path of this.#catalog.paths) {
      const note = withResults(this.#catalog.note(path), this.#catalog, showsCauses)
      if (note) this.notes.set(path, note)
    }
    const resolver = withVaultMethods<Resolver>(
      {...vault, read: (target) => this.notes.get(target.path)?.text ?? vault.read?.(target)},
      {...vaultMethodsOf(vault), note: (path) => this.note(path)}
    )
    this.linker = this.notes.size > 0 ? new Linker({...written.options, resolver}) : written
  }

  note(path: string): Note | undefined {
    return this.notes.get(path) ?? this.#catalog.store.note(path)
  }

  /** Returns the errors in the queries, and the problems of the embeds in their results. */
  diagnostics(): Diagnostic[] {
    const problemsOf = (linker: Linker, note: Note): Diagnostic[] =>
      inspect(linker, note).diagnostics.filter(({code}) => codes.has(code))
    return [...this.notes].flatMap(([path, note]) => {
      const known = problemsOf(this.#written, this.#catalog.note(path)).map(({message}) => message)
      return problemsOf(this.linker, note).filter(({message}) => !known.includes(message))
    })
  }
}

export function checkQueries(options: Options, paths: string[]): Diagnostic[] {
  return new Results(new Linker(options), paths).diagnostics()
}
