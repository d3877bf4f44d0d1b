import type {Awaitable} from '@blocklink/core'
import {
  ensure,
  headingsOfFragment,
  isPromise,
  LinkTargets,
  type NoteIndex,
  RecentMap
} from '@blocklink/core/internal'
import {cutExcerpt, type Excerpt, type ExcerptOptions} from '../excerpt/excerpt.js'
import type {NoteFile} from './note-file.js'
import {indexThinned, thin} from './thin.js'

/** How an engine parses the notes that a page links into. Both functions may throw. */
export interface NoteParser {
  /** Indexes a note or, if `markdown` is given, that part of it. */
  index(note: NoteFile, markdown?: string): NoteIndex
  /** Finds a note's link targets, for an engine that has another way to do so. `index` then gets whole notes. */
  targets?: ((note: NoteFile) => Awaitable<LinkTargets>) | undefined
  /** Returns whether `thin` keeps all of the engine's syntax. Without it, a miss is confirmed in the whole note. */
  canThin?(): boolean
}

/** What is cached for one version of one note. */
interface Entry {
  targets?: Awaitable<LinkTargets | Error>
  /** The targets in the whole text, if `targets` are from the thinned text. */
  allTargets?: LinkTargets
  /** The result of `lettersOf` for the thinned text. */
  letters?: string
}

/** The results of one parser. It outlives the pages, each of which may have its own `Indexer`. */
export class IndexCache {
  readonly entries: WeakMap<NoteFile, Entry> = new WeakMap()
  /** Indexes are large, and only embeds need more of them than the link targets. */
  readonly indexes: Map<NoteFile, NoteIndex | Error> = new RecentMap(16)
  #excerpts = new WeakMap<NoteFile, Map<string, Excerpt | undefined>>()
  /** How many more notes may have excerpts cached before all are dropped. */
  #room: number
  readonly #maxNotes: number

  constructor(maxNotes = 4000) {
    this.#maxNotes = maxNotes
    this.#room = maxNotes
  }

  /** Returns the cached excerpts of a note. */
  excerptsOf(note: NoteFile): Map<string, Excerpt | undefined> {
    if (!this.#excerpts.has(note) && this.#room-- === 0) this.dropExcerpts()
    return ensure(this.#excerpts, note, () => new Map())
  }

  dropExcerpts(): void {
    this.#excerpts = new WeakMap()
    this.#room = this.#maxNotes
  }
}

/** Parses each version of a note once. Where the parser throws, a method returns the error. */
export class Indexer {
  readonly #parser: NoteParser
  readonly cache: IndexCache

  constructor(parser: NoteParser, cache: IndexCache = new IndexCache()) {
    this.#parser = parser
    this.cache = cache
  }

  targets(note: NoteFile): Awaitable<LinkTargets | Error> {
    const entry = this.#entryOf(note)
    entry.targets ??= this.#findTargets(note)
    return entry.targets
  }

  /** Returns the targets in the whole note, if thinning may have lost the one that a fragment names. */
  allTargets(note: NoteFile, fragment: string): LinkTargets | undefined {
    const parser = this.#parser
    const entry = this.#entryOf(note)
    if (entry.allTargets || parser.targets || parser.canThin) return entry.allTargets
    entry.letters ??= lettersOf(thin(note.body))
    if (!entry.letters.includes(lettersOf(headingsOfFragment(fragment).at(-1) ?? '')))
      return undefined
    const index = attempt(() => parser.index(note))
    if (index instanceof Error) return undefined
    // From now on, excerpts are cut by the whole note's index too.
    this.cache.indexes.set(note, index)
    entry.allTargets = LinkTargets.of(index)
    return entry.allTargets
  }

  index(note: NoteFile): NoteIndex | Error {
    return ensure(this.cache.indexes, note, () => this.#parse(note))
  }

  /** Returns undefined if the note has no such block or heading. See `cutExcerpt`. */
  excerpt(note: NoteFile, options: ExcerptOptions): Excerpt | Error | undefined {
    const excerpts = this.cache.excerptsOf(note)
    const key = `${options.title} ${typeof options.fragment} ${options.fragment}`
    if (excerpts.has(key)) return excerpts.get(key)
    const excerpt = cutExcerpt(note, () => this.index(note), options)
    if (!(excerpt instanceof Error)) excerpts.set(key, excerpt)
    return excerpt
  }

  /** Indexes an excerpt by itself. The result is not cached. */
  indexExcerpt({note, markdown}: Pick<Excerpt, 'note' | 'markdown'>): NoteIndex | Error {
    return attempt(() => this.#parser.index(note, markdown))
  }

  #findTargets(note: NoteFile): Awaitable<LinkTargets | Error> {
    const parser = this.#parser
    if (parser.targets) {
      const targets = attempt(() => parser.targets?.(note) as Awaitable<LinkTargets>)
      return isPromise(targets) ? targets.then(undefined, toError) : targets
    }
    const index = this.index(note)
    return index instanceof Error ? index : LinkTargets.of(index)
  }

  #parse(note: NoteFile): NoteIndex | Error {
    const parser = this.#parser
    const isThinned =
      !parser.targets && parser.canThin?.() !== false && !this.#entryOf(note).allTargets
    // Thinned MDX may be invalid where the whole note is not.
    const index =
      isThinned && attempt(() => indexThinned(note, (markdown) => parser.index(note, markdown)))
    return index && !(index instanceof Error) ? index : attempt(() => parser.index(note))
  }

  #entryOf(note: NoteFile): Entry {
    return ensure(this.cache.entries, note, () => ({}))
  }
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^a-z]+/g, '')
}

function attempt<T>(parse: () => T): T | Error {
  try {
    return parse()
  } catch (error) {
    return toError(error)
  }
}

function toError(error: unknown): Error {
  return error instanceof Error ? error : new Error(String(error))
}
