import type {Resolver} from '@blocklink/core'
import {ensure, isNotePath} from '@blocklink/core/internal'
import {type RankedTarget, vaultMethodsOf, withVaultMethods} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import {isCanvas, type Store, storeOf} from '@blocklink/vault/internal'
import type {DiskVault} from '@blocklink/vault/node'
import type {FilePages} from '../file-pages/index.js'
import {hashOf} from '../hash.js'
import {type HtmlLink, htmlUrls} from '../html-urls.js'
import {bytesOf, type Stash, type Stashed} from './stash.js'

/** Listed among the notes that a page has read if the page has searched all notes. No real path is empty. */
export const anyNote = ''

/** The lookups that a page has made in the vault. The page is up to date while each lookup has the same result. */
export interface Trace {
  /** The `TracedLookups` as JSON, which few runs need to parse. */
  lookups: Stashed
  /** A hash of the results of the lookups. */
  results: string
  /**
   * The notes whose text the page has read. An edit to another note matters only if it changes what a name
   * resolves to.
   */
  reads: string[]
}

interface TracedLookups {
  keys: string[]
  /** The files that the results name. */
  files: string[]
}

/** What is known about a note without parsing it. */
interface NoteFacts {
  /** Returns a hash of a note's content. */
  hashOf(path: string): string
  /** Returns true if a note's raw HTML is known to contain no URL. */
  lacksHtmlLinks(path: string): boolean
  /** True if a link shows the title of its note. */
  showsTitles: boolean
  filePages: FilePages
}

interface Recording {
  /** The result of each lookup. A key is the lookup's kind, a path and a name, separated by NUL. */
  results: Map<string, string>
  reads: Set<string>
  files: Set<string>
}

/** Wraps the vault for a linker, and records everything that a page looks up in other files. */
export class Tracer {
  /** The resolver that records its calls. */
  readonly resolver: Resolver
  readonly #store: Store
  readonly #notes: NoteFacts
  #htmlLinks = new WeakMap<Note, HtmlLink[]>()
  #recording: Recording | undefined

  constructor(vault: DiskVault, notes: NoteFacts) {
    this.#store = storeOf(vault) as Store
    this.#notes = notes
    this.resolver = withVaultMethods<Resolver>(
      {
        ...vault,
        resolve: (name, {from = ''}) => this.#resolve(name, from),
        read: ({path}) => this.read(path)
      },
      {
        ...vaultMethodsOf(vault),
        nearestName: (name, wantsFile) => this.#nearestName(name, wantsFile ? 'file' : 'note'),
        noteWithBlock: (id) => this.#noteWithBlock(id)
      }
    )
  }

  /** Call this when a name may resolve to another file than before. */
  forgetNames(): void {
    this.#htmlLinks = new WeakMap()
  }

  /** Starts to record lookups. */
  start(): void {
    this.#recording = {results: new Map(), reads: new Set(), files: new Set()}
  }

  /** Returns the trace of all lookups since `start`. */
  stop(stash: Stash): Trace {
    const {results, reads, files} = this.#take()
    const lookups: TracedLookups = {keys: [...results.keys()], files: [...files]}
    return {
      lookups: stash.put(JSON.stringify(lookups)),
      results: hashAll(results.values()),
      reads: [...reads]
    }
  }

  /** Like `stop`, but adds the lookups to an earlier trace. Returns the same trace if there are no new ones. */
  extend(trace: Trace, stash: Stash): Trace {
    const known = lookupsIn(trace)
    const {results, reads, files} = this.#take()
    const keys = union(known.keys, results.keys())
    if (keys.length === known.keys.length) return trace
    const lookups: TracedLookups = {keys, files: union(known.files, files)}
    return {
      lookups: stash.put(JSON.stringify(lookups)),
      results: hashAll(keys.map(this.#repeater())),
      reads: union(trace.reads, reads)
    }
  }

  /**
   * Returns a test for whether each lookup in a trace still has the same result. Use it only until the vault
   * changes.
   */
  traceTest(): (trace: Trace) => boolean {
    const repeat = this.#repeater()
    return (trace) => hashAll(lookupsIn(trace).keys.map(repeat)) === trace.results
  }

  /** Returns a note's text. */
  read(path: string): string | undefined {
    const note = this.#store.note(path)
    if (note) this.#recordReading(path, this.htmlLinksOf(note))
    return note?.refusal ? undefined : note?.text
  }

  /** Returns the URLs in a note's raw HTML, each with its published file. */
  htmlLinksOf(note: Note): HtmlLink[] {
    return ensure(this.#htmlLinks, note, () => htmlUrls(this.#store, note))
  }

  #recordReading(path: string, links: HtmlLink[]): void {
    const key = `text\0${path}\0`
    if (this.#recording?.results.has(key) !== false) return
    const files = filesIn(path, links)
    this.#record(key, this.#textResult(path, files), files)
    this.#recording.reads.add(path)
  }

  #textResult(path: string, files: Array<string | undefined>): string {
    const urls = files.map((file) => file && `${file}\0${this.#store.target(file).url}`)
    return `${this.#notes.hashOf(path)}\0${urls}`
  }

  #resolve(name: string, from: string): RankedTarget | undefined {
    const target = this.#find(name, from)
    this.#record(`name\0${from}\0${name}`, nameResult(target), [target?.path])
    if (this.#notes.showsTitles && target && !target.private && isNotePath(target.path)) {
      this.#record(`title\0${target.path}\0`, target.title ?? '')
      this.#recording?.reads.add(target.path)
    }
    return target
  }

  /** A link to a canvas leads to its page, and an embed shows that. */
  #find(name: string, from: string): RankedTarget | undefined {
    const target = this.#store.resolve(name, from)
    const page = target && isCanvas(target.path) && this.#notes.filePages.pageOf(target.path)
    return page ? this.#store.target(page, target.rival) : target
  }

  #nearestName(name: string, wanted: string): string | undefined {
    const found = this.#store.nearestName(name, wanted === 'file')
    this.#record(`nearest\0${wanted}\0${name}`, found ?? '')
    return found
  }

  #noteWithBlock(id: string): string | undefined {
    const found = this.#store.noteWithBlock(id)
    this.#record(`block\0\0${id}`, found ?? '')
    this.#recording?.reads.add(anyNote)
    return found
  }

  #record(key: string, result: string, files: Array<string | undefined> = []): void {
    this.#recording?.results.set(key, result)
    for (const file of files) if (file) this.#recording?.files.add(file)
  }

  /** Returns a function that repeats a recorded lookup in the current vault. */
  #repeater(): (key: string) => string {
    const store = this.#store
    // Many pages may read the same note.
    const texts = new Map<string, string>()
    const textOf = (path: string): string => {
      if (this.#notes.lacksHtmlLinks(path)) return this.#textResult(path, [path])
      const note = store.note(path)
      return note ? this.#textResult(path, filesIn(path, this.htmlLinksOf(note))) : ''
    }
    return (key) => {
      const first = key.indexOf('\0')
      const second = key.indexOf('\0', first + 1)
      const kind = key.slice(0, first)
      const path = key.slice(first + 1, second)
      const name = key.slice(second + 1)
      if (kind === 'name') return nameResult(this.#find(name, path))
      if (kind === 'text') return ensure(texts, path, () => textOf(path))
      if (kind === 'title') return store.note(path)?.title ?? ''
      if (kind === 'nearest') return store.nearestName(name, path === 'file') ?? ''
      return store.noteWithBlock(name) ?? ''
    }
  }

  #take(): Recording {
    const recording = this.#recording as Recording
    this.#recording = undefined
    return recording
  }
}

export function lookupsIn({lookups}: Trace): TracedLookups {
  return JSON.parse(bytesOf(lookups).toString())
}

/** A page that reads a note also depends on the note's URL and on the URLs in its raw HTML. */
function filesIn(path: string, links: HtmlLink[]): Array<string | undefined> {
  return [path, ...links.map(({target}) => target)]
}

function nameResult(target: RankedTarget | undefined): string {
  return target
    ? `${target.path}\0${target.url}\0${target.rival}\0${target.private}\0${target.drawing}`
    : ''
}

function hashAll(results: Iterable<string>): string {
  return hashOf([...results].join('\n'))
}

function union(first: Iterable<string>, second: Iterable<string>): string[] {
  return [...new Set([...first, ...second])]
}
