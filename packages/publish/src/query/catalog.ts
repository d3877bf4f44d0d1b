import type {FrontMatter} from '@blocklink/core'
import {addTo, compareText, ensure, isNotePath} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import {type Link, linksOf, type Settings, type Store} from '@blocklink/vault/internal'
import type {Facts} from './facts.js'
import {untimed} from './limits.js'
import {type Aspect, Reads} from './reads.js'

/** Distinguishes this process's file times from those of another process, which may have seen other commits. */
const processToken = String(Math.random())

/**
 * The published notes, which are all that a query can see. It records what each query reads. Use it only until
 * the vault changes.
 */
export class Catalog {
  /** The underlying store. Reads from it are not recorded. */
  readonly store: Store
  readonly obsidian: Settings['obsidian']
  readonly #externals = new Map<string, string>()
  readonly #facts: Facts
  readonly #cache = new Map<string, {value: unknown; reads: Reads}>()
  readonly #now = Number(process.env.SOURCE_DATE_EPOCH || Number.NaN) * 1000
  #reads = new Reads()

  constructor(store: Store, facts: Facts, obsidian: Settings['obsidian']) {
    this.store = store
    this.obsidian = obsidian
    this.#facts = facts
  }

  /** Runs some work, and returns what it has read too. */
  record<T>(work: () => T): {value: T; reads: Reads} {
    const [outer, reads] = [this.#reads, new Reads()]
    this.#reads = reads
    try {
      return {value: work(), reads}
    } finally {
      this.#reads = outer
      outer.addAll(reads)
    }
  }

  /** Does some work once for each key. Every query that asks for the result depends on what the work has read. */
  cached<T>(key: string, work: () => T): T {
    const {value, reads} = ensure(this.#cache, key, () => this.record(work))
    this.#reads.addAll(reads)
    return value as T
  }

  /** Like `cached`, for work on notes that does not count towards a query's time limit. */
  load<T>(kind: string, name: string, work: () => T): T {
    return this.cached(`${kind}\0${name}`, () => untimed(work))
  }

  dependOn(aspect: Aspect, name?: string): void {
    this.#reads.add(aspect, name)
  }

  /** Returns something that no note contains: `now`, `today`, `settings`, `process`, or a file's text by `/path`. */
  external(key: string): string {
    this.dependOn('external', key)
    return ensure(this.#externals, key, () => {
      if (key[0] === '/') return this.store.textOf(key.slice(1))?.text ?? ''
      if (key === 'settings') return JSON.stringify(this.obsidian ?? {})
      if (key === 'process') return processToken
      const now = new Date(Number.isFinite(this.#now) ? this.#now : Date.now()).toISOString()
      return key === 'today' ? now.slice(0, 10) : now
    })
  }

  /** The number of notes, for limits. It is not recorded. */
  get size(): number {
    return this.#facts.size()
  }

  /** The paths of the published notes, in code point order. */
  get paths(): string[] {
    return this.load('paths', '', () => {
      this.dependOn('names')
      return this.#facts.paths()
    })
  }

  has(path: string | undefined): path is string {
    return path !== undefined && this.#facts.has(path)
  }

  /** Returns a file's path if it may be published. A private file is treated like a missing one. */
  visible(path: string | undefined): string | undefined {
    this.dependOn('names')
    if (path === undefined) return undefined
    return this.has(path) || (!isNotePath(path) && !this.store.isPrivate(path)) ? path : undefined
  }

  /** Returns the file that a name in a note stands for. */
  find(name: string, from: string): string | undefined {
    return this.visible(this.store.find(name, from)?.path)
  }

  note(path: string): Note {
    this.dependOn('text', path)
    return this.store.note(path) as Note
  }

  /** Returns a note of which only the front matter may be read. */
  head(path: string): Note {
    this.dependOn('head', path)
    return this.store.top(path) as Note
  }

  frontMatter(path: string): FrontMatter {
    return this.has(path) ? this.head(path).frontMatter : {}
  }

  mayHaveFields(path: string): boolean {
    this.dependOn('fields', path)
    return this.has(path) && this.#facts.mayHaveFields(path)
  }

  tagsOf(path: string): string[] {
    return this.load('tags', path, () => {
      this.dependOn('tags', path)
      return this.has(path) ? this.#facts.tagsOf(path) : []
    })
  }

  /** Returns a note's links as they are written, including those that lead nowhere. */
  linksOf(path: string): Link[] {
    this.dependOn('text', path)
    return this.has(path) ? untimed(() => linksOf(this.store, path)) : []
  }

  /** Returns the other published notes that a note links to, once for each link. */
  outlinksOf(path: string): string[] {
    return this.load('outlinks', path, () => {
      this.dependOn('outlinks', path)
      const targets = this.has(path) ? this.#facts.targetsOf(path) : []
      return targets.filter((to): to is string => to !== path && this.has(to))
    })
  }

  /** Returns the other published notes that link to a file, once for each link. */
  backlinksOf(path: string): string[] {
    return this.load('inlinks', path, () => {
      if (!this.has(path)) return this.#users().get(path) ?? []
      this.dependOn('inlinks', path)
      return this.#facts.sourcesOf(path).filter((from) => from !== path && this.has(from))
    })
  }

  /** The attachments that the text of a published note links to or embeds, in code point order. */
  get attachments(): string[] {
    return [...this.#users().keys()].sort(compareText)
  }

  #users(): Map<string, string[]> {
    return this.load('users', '', () => {
      const users = new Map<string, string[]>()
      for (const path of this.paths) {
        for (const {target, property} of this.linksOf(path)) {
          const file = property === undefined ? this.visible(target) : undefined
          if (file && !isNotePath(file)) addTo(users, file, path)
        }
      }
      return users
    })
  }

  /** Returns the notes that have a key, such as a tag or a name. Each kind of key is indexed once. */
  lookUp(kind: string, key: string, keysOf: (path: string) => string[]): string[] {
    const index = this.load('index', kind, () => {
      const found = new Map<string, string[]>()
      for (const path of this.paths)
        for (const one of new Set(keysOf(path))) addTo(found, one, path)
      return found
    })
    return index.get(key) ?? []
  }
}
