import {randomInt} from 'node:crypto'
import {compareText, SetMap} from '@blocklink/core/internal'
import type {Linker} from '@blocklink/linker/internal'
import {type Note, outlineIndexer} from '@blocklink/note/internal'
import {type Store, storeOf} from '@blocklink/vault/internal'
import type {CachePart} from '../cache/encoding.js'
import type {ShownKeys} from '../features/properties.js'
import type {FilePages} from '../file-pages/index.js'
import {hashOf} from '../hash.js'
import type {Backlink} from '../types.js'
import {type Digest, digestOf} from './digest.js'
import {backlinkOf, type Link} from './links.js'
import {bytesOf, Stash} from './stash.js'
import {anyNote, lookupsIn, type Trace, type Tracer} from './tracer.js'

/** A revision is a random number below this, so that revisions from different runs do not collide. */
const revisions = 2 ** 47
/** Cached excerpts are dropped after this many notes, since those of a large vault take much memory. */
const excerptInterval = 4000

/** A published note's digest, with the inputs that it was computed from. The cache stores these. */
export interface DigestEntry {
  path: string
  /** A hash of the note's content. */
  hash: string
  /** A new number each time the digest is made. */
  revision: number
  trace: Trace
  digest: Digest
}

/**
 * The digests of the published notes, and an index of their links. The cost of an edit does not depend on the vault's
 * size.
 */
export class Digests {
  readonly entries: Map<string, DigestEntry> = new Map()
  /** The entries that have a diagnostic. */
  readonly withDiagnostics: Set<DigestEntry> = new Set()
  /** The entries that may have a query, or that lead to the page of a canvas or a base. */
  readonly withViews: Set<DigestEntry> = new Set()
  /** The entries that are such pages. */
  readonly filePages: Set<DigestEntry> = new Set()
  /** The attachments that are used, with the entries that use each. */
  readonly attachments: SetMap<DigestEntry> = new SetMap()
  /** Counts the changes to what the lists of a site show of its notes. */
  listChanges = 0
  /** Called for each note whose page may have changed. */
  onStale: ((path: string) => void) | undefined
  /** Called when a note's entry is added, replaced or removed. */
  onChange:
    | ((path: string, old: DigestEntry | undefined, entry: DigestEntry | undefined) => void)
    | undefined
  readonly #linker: Linker
  readonly #filePages: FilePages
  readonly #tracer: Tracer
  readonly #hashOf: (path: string) => string
  readonly #shown: ShownKeys
  readonly #stash = new Stash()
  readonly #linksTo = new SetMap<Link>()
  readonly #readers = new SetMap<DigestEntry>()

  constructor(
    linker: Linker,
    filePages: FilePages,
    tracer: Tracer,
    hashOfNote: (path: string) => string,
    shown: ShownKeys
  ) {
    this.#linker = linker
    this.#filePages = filePages
    this.#tracer = tracer
    this.#hashOf = hashOfNote
    this.#shown = shown
  }

  /** Replaces a note's entry, or removes it. */
  set(path: string, entry: DigestEntry | undefined): void {
    const old = this.entries.get(path)
    const kept = old && entry ? keepRevisions(old.digest, entry.digest) : new Set<string>()
    if (old) this.#index(old, false)
    if (entry) this.#index(entry, true)
    if (entry) this.entries.set(path, entry)
    else this.entries.delete(path)

    if (old?.digest.listingHash !== entry?.digest.listingHash) this.listChanges++
    this.onChange?.(path, old, entry)
    this.onStale?.(path)
    for (const one of [old, entry]) {
      for (const {to} of one?.digest.links ?? []) if (!kept.has(to)) this.onStale?.(to)
    }
  }

  /**
   * Returns the notes that need a new digest after some published notes may have been edited or added. If
   * `areNamesNew`, any name may also resolve differently.
   */
  staleAfter(edited: Iterable<string>, areNamesNew: boolean): Set<string> {
    const stale = new Set<string>()
    const suspects = new Set(areNamesNew ? this.entries.values() : [])
    let mayMoveBlocks = false
    for (const path of edited) {
      const entry = this.entries.get(path)
      if (entry?.hash === this.#hashOf(path)) continue
      stale.add(path)
      for (const reader of this.#readers.get(path)) suspects.add(reader)
      mayMoveBlocks ||=
        Boolean(entry?.digest.blockIds.length) || this.#note(path).text.includes('^')
      // A page lists its neighbours by their titles.
      if (entry && entry.digest.title !== this.#note(path).title)
        for (const {from} of this.#linksTo.get(path)) stale.add(from)
    }
    for (const reader of mayMoveBlocks ? this.#readers.get(anyNote) : []) suspects.add(reader)
    const isValid = this.#tracer.traceTest()
    for (const {path, trace} of suspects) if (!stale.has(path) && !isValid(trace)) stale.add(path)
    return stale
  }

  /** Computes the digests of some notes. */
  renew(paths: Set<string>, onNote?: (done: number) => void): void {
    const tracer = this.#tracer
    let done = 0
    for (const path of paths) {
      const note = this.#note(path)
      tracer.start()
      tracer.read(path)
      const digest = digestOf(
        this.#linker,
        this.#filePages,
        note,
        tracer.htmlLinksOf(note),
        this.#shown,
        this.#stash
      )
      const trace = tracer.stop(this.#stash)
      const revision = randomInt(revisions)
      for (const link of digest.links) link.revision = revision
      this.set(path, {path, hash: this.#hashOf(path), revision, trace, digest})
      done++
      if (done % excerptInterval === 0) outlineIndexer.cache.dropExcerpts()
      onNote?.(done)
    }
  }

  /**
   * Renders a note's page, and records its lookups. If the target's parser finds a link that the outline did not, the
   * page depends on that too, since it may embed a note that later becomes private.
   */
  async whileRendering<T>(path: string, make: () => T): Promise<Awaited<T>> {
    this.#tracer.start()
    try {
      return await make()
    } finally {
      const entry = this.entryOf(path)
      entry.trace = this.#tracer.extend(entry.trace, this.#stash)
      for (const read of entry.trace.reads) this.#readers.toggle(read, entry, true)
    }
  }

  entryOf(path: string): DigestEntry {
    return this.entries.get(path) as DigestEntry
  }

  /** Returns the links to a note, sorted by the path of their source and then by position. */
  linksTo(path: string): Link[] {
    return [...this.#linksTo.get(path)].sort(
      (left, right) => compareText(left.from, right.from) || left.start - right.start
    )
  }

  backlinksOf(path: string): Backlink[] {
    const target = this.entryOf(path).digest
    return this.linksTo(path).map((link) =>
      backlinkOf(link, this.entryOf(link.from).digest, target)
    )
  }

  /** Returns the files whose URLs a note's page may contain, including the note itself. */
  filesOn(path: string): string[] {
    const citing = this.linksTo(path).map(({from}) => from)
    return [...lookupsIn(this.entryOf(path).trace).files, ...citing]
  }

  /** Returns a key for everything that a note's page takes from the notes, except for the results of queries. */
  keyOf(path: string): string {
    const citing = Array.from(this.#linksTo.get(path), ({revision}) => revision).sort(
      (left, right) => left - right
    )
    return `${this.entryOf(path).revision} ${hashOf(citing.join())}`
  }

  /** Returns the notes whose pages read a note. Every note reads itself. */
  readersOf(path: string): string[] {
    return Array.from(this.#readers.get(path), (reader) => reader.path)
  }

  /**
   * Yields the entries in parts of about 64, so that an edit changes few parts. The entries' random revisions decide
   * where a part ends.
   */
  *parts(): Iterable<CachePart> {
    const lists: DigestEntry[][] = [[]]
    for (const entry of this.entries.values()) {
      lists.at(-1)?.push(entry)
      if (entry.revision % 64 === 0) lists.push([])
    }
    for (const list of lists) {
      const key = hashOf(list.map(({revision, trace}) => revision + trace.results).join())
      yield {key, value: () => list.map(withBytes)}
    }
  }

  #note(path: string): Note {
    return (storeOf(this.#linker.resolver) as Store).note(path) as Note
  }

  #index(entry: DigestEntry, present: boolean): void {
    const {trace, digest} = entry
    const file = (set: Set<DigestEntry>, belongs: boolean): unknown =>
      present && belongs ? set.add(entry) : set.delete(entry)
    file(this.withDiagnostics, digest.diagnostics.length > 0)
    file(this.withViews, digest.mayContainQuery || digest.filePages.length > 0)
    file(this.filePages, digest.file !== undefined)
    for (const read of trace.reads) this.#readers.toggle(read, entry, present)
    for (const used of digest.attachments) this.attachments.toggle(used, entry, present)
    for (const link of digest.links) this.#linksTo.toggle(link.to, link, present)
  }
}

/** Keeps the revision of a note's links to a page if none of them has changed. Returns the paths of those pages. */
function keepRevisions(old: Digest, digest: Digest): Set<string> {
  if (old.url !== digest.url || old.title !== digest.title) return new Set()
  const recordsOf = ({links, wordings}: Digest): Map<string, string> => {
    const records = new Map<string, string>()
    for (const {to, embed, start, end} of links)
      records.set(to, `${records.get(to)}${embed}${wordings.toString('latin1', start, end)}`)
    return records
  }
  const [before, after] = [recordsOf(old), recordsOf(digest)]
  const same = old.links.filter(({to}) => before.get(to) === after.get(to))
  const kept = new Map(same.map(({to, revision}) => [to, revision]))
  for (const link of digest.links) link.revision = kept.get(link.to) ?? link.revision
  return new Set(kept.keys())
}

/** Returns a copy of an entry with its stashed texts in memory. */
function withBytes({trace, digest, ...entry}: DigestEntry): DigestEntry {
  const {blocks, text, passages, places} = digest.json
  const json = {
    blocks: bytesOf(blocks),
    text: bytesOf(text),
    passages: bytesOf(passages),
    places: bytesOf(places)
  }
  return {...entry, trace: {...trace, lookups: bytesOf(trace.lookups)}, digest: {...digest, json}}
}
