import {createRequire} from 'node:module'
import type {Diagnostic, Point, Resolver} from '@blocklink/core'
import {countWhile, ensure, SetMap} from '@blocklink/core/internal'
import {Linker, vaultMethodsOf, withVaultMethods} from '@blocklink/linker/internal'
import {inspect, type Note} from '@blocklink/note/internal'
import {type Settings, type Store, storeOf} from '@blocklink/vault/internal'
import {hashOf} from '../hash.js'
import {Catalog} from './catalog.js'
import type * as engine from './engine.js'
import type {Facts, NoteState} from './facts.js'
import {findQueries, type Views} from './find.js'
import {type Aspect, readKey} from './reads.js'

export interface ResultOptions {
  views: Views
  obsidian: Settings['obsidian']
  /** True if the placeholder of a wrong query says what is wrong. */
  showsCauses?: boolean
}

/** What the queries of one note have made, and what they have read. */
export interface Result extends engine.Outcome {
  hash: string
}

interface ResultEntry {
  /** Undefined if the note turned out to have no query. */
  result: Result | undefined
  reads: string[]
}

/** What a cache stores. */
export interface SavedResults {
  entries: Map<string, ResultEntry>
  externals: Map<string, string>
}

const embedCodes = new Set(['limit', 'embed-cycle', 'bad-embed'])

/**
 * The notes as readers see them, with the results of their queries. All other code reads the notes as they are
 * written, so a result does not count as a backlink, and no query can depend on another.
 */
export class Results {
  /** A linker whose embeds include the results of queries. */
  readonly linker: Linker
  /** Called with a note whose result has changed. */
  onChange: ((path: string) => void) | undefined
  /** The number of times that the queries of a note have been run. */
  runs = 0
  readonly #written: Linker
  readonly #store: Store
  readonly #facts: Facts
  readonly #options: ResultOptions
  #saved: SavedResults = {entries: new Map(), externals: new Map()}
  readonly #readers = new SetMap<string>()
  readonly #stale = new Set<string>()
  readonly #notes = new WeakMap<Result, Note>()
  #catalog: Catalog

  /** `resolver` overrides how the new linker resolves names. */
  constructor(
    written: Linker,
    facts: Facts,
    options: ResultOptions,
    resolver: Resolver = written.resolver
  ) {
    this.#written = written
    this.#store = storeOf(written.resolver) as Store
    this.#facts = facts
    this.#options = options
    this.#catalog = new Catalog(this.#store, facts, options.obsidian)
    const read: Resolver['read'] = (target) => {
      const text = resolver.read?.(target)
      return this.get(target.path)?.text ?? text
    }
    const methods = {...vaultMethodsOf(written.resolver), note: (path: string) => this.note(path)}
    this.linker = new Linker({
      ...written.options,
      resolver: withVaultMethods<Resolver>({...resolver, read}, methods)
    })
  }

  /** False while no query has read anything, so that no change can matter. */
  get hasReaders(): boolean {
    return this.#readers.size > 0
  }

  save(): SavedResults {
    return this.#saved
  }

  restore(saved: SavedResults): void {
    this.#saved = saved
    for (const [path, {reads}] of saved.entries)
      for (const key of reads) this.#readers.toggle(key, path, true)
  }

  /** Marks the results that have read an aspect of a note as out of date. */
  invalidate(aspect: Aspect, name?: string): void {
    for (const key of [readKey(aspect, name), readKey(aspect)])
      for (const path of this.#readers.get(key)) this.#stale.add(path)
  }

  /** Marks the results that have read a part of a note in which two of its states differ. */
  noteChanged(path: string, before: NoteState | undefined, after: NoteState | undefined): void {
    if (before?.text !== after?.text) this.invalidate('text', path)
    if (before?.head !== after?.head) this.invalidate('head', path)
    if (before?.mayHaveFields !== after?.mayHaveFields) this.invalidate('fields', path)
    if (before?.tags.join('\n') !== after?.tags.join('\n')) this.invalidate('tags', path)

    const [from = [], to = []] = [before?.targets, after?.targets]
    if (from.join('\n') === to.join('\n')) return
    this.invalidate('outlinks', path)
    const gains = new Map<string | undefined, number>()
    for (const target of from) gains.set(target, (gains.get(target) ?? 0) - 1)
    for (const target of to) gains.set(target, (gains.get(target) ?? 0) + 1)
    for (const [target, gain] of gains) if (target && gain !== 0) this.invalidate('inlinks', target)
  }

  /** Call this after each change to the vault, before `refresh`. */
  startUpdate(): void {
    const {externals} = this.#saved
    this.#catalog = new Catalog(this.#store, this.#facts, this.#options.obsidian)
    for (const [key, hash] of externals) {
      if (hashOf(this.#catalog.external(key)) === hash) continue
      externals.delete(key)
      this.invalidate('external', key)
    }
  }

  /** Runs a note's queries, unless nothing that they have read has changed. */
  refresh(path: string): Result | undefined {
    const {entries, externals} = this.#saved
    const old = entries.get(path)
    if (old && !this.#stale.has(path)) return old.result
    const catalog = this.#catalog
    const {value: outcome, reads} = catalog.record(() => this.#run(path))
    const keys = reads.keys()
    for (const key of reads.namesOf('external'))
      ensure(externals, key, () => hashOf(catalog.external(key)))
    const result = outcome && {...outcome, hash: hashOf(outcome.text)}
    this.#set(path, {result, reads: keys})
    return result
  }

  /** Removes the result of each note that fails a test. */
  keepOnly(isKept: (path: string) => boolean): void {
    for (const path of this.#saved.entries.keys()) if (!isKept(path)) this.#set(path, undefined)
    // The catalog's cache is needed only while queries run.
    this.#catalog = new Catalog(this.#store, this.#facts, this.#options.obsidian)
  }

  #run(path: string): engine.Outcome | undefined {
    const {views, obsidian, showsCauses = false} = this.#options
    const catalog = this.#catalog
    const note = catalog.note(path)
    catalog.external('settings')
    if (/\.base\b/i.test(note.text)) catalog.dependOn('names')
    const found = findQueries(this.#store, note, views, obsidian?.dataview !== undefined)
    if (found.length === 0) return undefined
    this.runs++
    const {runQueries} = createRequire(import.meta.url)('./engine.js') as typeof engine
    return runQueries(note, found, catalog, showsCauses)
  }

  #set(path: string, entry: ResultEntry | undefined): void {
    const {entries} = this.#saved
    const old = entries.get(path)
    for (const key of old?.reads ?? []) this.#readers.toggle(key, path, false)
    for (const key of entry?.reads ?? []) this.#readers.toggle(key, path, true)
    if (entry) entries.set(path, entry)
    else entries.delete(path)
    this.#stale.delete(path)
    if (old?.result?.hash !== entry?.result?.hash) this.onChange?.(path)
  }

  get(path: string): Result | undefined {
    return this.#saved.entries.get(path)?.result
  }

  /** Yields the path and the result of each note that has one. */
  *all(): Iterable<[string, Result]> {
    for (const [path, {result}] of this.#saved.entries) if (result) yield [path, result]
  }

  /** Returns a note with its results. Any point in a result leads back to the query at or above it. */
  note(path: string): Note | undefined {
    const [note, result] = [this.#store.note(path), this.get(path)]
    if (!note || !result) return note
    const {text, starts, diagnostics} = result
    const origin = (point: Point): Point =>
      starts[countWhile(starts, ({line}) => line <= point.line) - 1]?.origin ?? note.origin(point)
    return ensure(this.#notes, result, () =>
      note.revised(text, note.dialect, {written: note.text, diagnostics, origin})
    )
  }

  /** Returns the mistakes in the queries, and the problems of the embeds in their results. */
  diagnostics(): Diagnostic[] {
    const problemsOf = (linker: Linker, note: Note | undefined): Diagnostic[] =>
      inspect(linker, note as Note).diagnostics.filter(({code}) => embedCodes.has(code))
    return [...this.all()].flatMap(([path, {diagnostics, embedsNotes}]) => {
      if (!embedsNotes) return diagnostics
      const known = problemsOf(this.#written, this.#store.note(path)).map(({message}) => message)
      return [
        ...diagnostics,
        ...problemsOf(this.linker, this.note(path)).filter(({message}) => !known.includes(message))
      ]
    })
  }
}
