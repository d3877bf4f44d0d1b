import type {Awaitable, Diagnostic, Options, Resolver, Result, Target} from '@blocklink/core'
import {chain, diagnosticKey, type Heading, HeadingIndex} from '@blocklink/core/internal'
import {hostDependentText, mayLeaveHtmlOpen, type Note} from '@blocklink/note/internal'
import {EmbedTally} from './embed-tally.js'
import type {HostParser} from './host.js'
import {Landing} from './landing.js'
import type {Linker} from './linker.js'
import {inHostSyntax, type Reading} from './reading.js'
import type {RankedTarget} from './resolver.js'

/** What an engine knows of the page that it renders. */
export interface PageInput {
  path: string | undefined
  /** The Markdown that the engine parsed, with or without front matter. */
  source: string
  /** How many lines of the file come before `source`. Default: found by comparing the two. */
  lineOffset?: number | undefined
  /** The page's headings, in order. */
  headings(): Heading[]
  /** The page's pieces of raw HTML, in order. */
  html?: (() => string[]) | undefined
  /** The ids that the author has set in the page's HTML, beside those in `html`. */
  htmlIds?: (() => Iterable<string>) | undefined
  /** The parser of the page. Absent if that is the outline's own. */
  host?: HostParser | undefined
  /** A stand-in for the plugin's resolver. */
  resolver?: Resolver | undefined
}

/** The rendering of one page: its lookups, each made once, its limits and its result. */
export class Page {
  readonly linker: Linker
  readonly options: Options
  /** The page's path as its resolver knows it. */
  readonly path: string | undefined
  /** The page's note as the resolver keeps it, if it does. */
  readonly stored: Note | undefined
  /** The page's own Markdown. */
  readonly source: string
  readonly result: Result = {blocks: [], links: [], dependencies: [], diagnostics: []}
  readonly blockIds: Set<string> = new Set()
  readonly landing: Landing
  readonly host: HostParser | undefined
  /** The notes whose blocks or headings the page's links name. */
  readonly linkedInto: Set<Note> = new Set()
  /** What embeds have brought so far. */
  readonly embedded: EmbedTally = new EmbedTally()
  /** One of the page's links needs its headings to have ids. */
  needsHeadingIds = false
  readonly #resolver: Resolver
  /** The resolver's answers, by the note that asked and then by name. */
  readonly #targets = new Map<
    string | undefined,
    Map<string, Awaitable<RankedTarget | undefined>>
  >()
  readonly #notes = new Map<string, Awaitable<Note | undefined>>()
  readonly #rechecked = new Set<string>()
  readonly #dependencies = new Set<string>()
  readonly #reported = new Set<string>()
  #mayLeaveHtmlOpen: boolean | undefined
  #reading: Reading | undefined
  #note: Note | undefined
  #lineOffset: number | undefined

  constructor(linker: Linker, input: PageInput) {
    const {vault, limits} = linker
    this.linker = linker
    this.options = linker.options
    this.source = input.source
    this.host = input.host
    const {headings, html, htmlIds} = input
    this.landing = new Landing(this.options, {
      blocks: this.blockIds,
      headings: () => new HeadingIndex(headings()),
      html,
      htmlIds,
      outline: () => (this.stored ?? this.note).targets
    })
    this.#lineOffset = input.lineOffset
    this.#resolver = input.resolver ?? linker.resolver
    this.path = vault.openPage?.(input.path) ?? input.path
    this.stored = vault.note?.(this.path ?? '')
    const note = this.stored ?? (input.source.length > limits.noteSize ? this.note : undefined)
    for (const diagnostic of note?.diagnostics ?? []) this.report(diagnostic)
  }

  /** The page's source as a note. */
  get note(): Note {
    this.#note ??= this.linker.note(this.path ?? '', this.source)
    return this.#note
  }

  /** The page's own URL, or `''`, which a browser takes for the same. */
  get url(): string {
    return this.linker.vault.target?.(this.path ?? '')?.url ?? ''
  }

  /** The page's source as the host reads it, for embeds of its own blocks. */
  get reading(): Reading {
    if (!this.#reading) {
      const {note, landing, host} = this
      const isSure = !host || hostDependentText(note) === undefined
      this.#reading = {landing, note: isSure ? note : inHostSyntax(note, this.options, landing)}
    }
    return this.#reading
  }

  /** Whether raw HTML on the page may swallow what follows it. */
  get mayLeaveHtmlOpen(): boolean {
    this.#mayLeaveHtmlOpen ??= mayLeaveHtmlOpen(this.source)
    return this.#mayLeaveHtmlOpen
  }

  /** The ids that the engine should give the page's headings; ask once its links are answered. */
  get idsToSet(): string[] | undefined {
    return (this.options.headingIds ?? this.needsHeadingIds) ? this.landing.headingIds : undefined
  }

  /** How many lines of the file come before the source, which a host may give without front matter. */
  get lineOffset(): number {
    if (this.#lineOffset === undefined) {
      const note = this.stored
      const {source} = this
      const linesAbove = (text: string): number => /^\s*/.exec(text)?.[0].split('\n').length ?? 1
      const whole =
        !note?.head.lines ||
        (/^\uFEFF?(?:---|\+\+\+)/.test(source) && source.length >= note.text.trimEnd().length)
      this.#lineOffset = whole ? 0 : linesAbove(note.markdown) - linesAbove(source)
    }
    return this.#lineOffset
  }

  resolve(name: string, from: string | undefined): Awaitable<RankedTarget | undefined> {
    const known = this.#targets.get(from) ?? new Map<string, Awaitable<RankedTarget | undefined>>()
    if (known.has(name)) return known.get(name)
    const found = chain(this.#resolver.resolve(name, {from, page: this.path}), (target) => {
      if (!target) return undefined
      if (typeof target.path !== 'string' || (typeof target.url !== 'string' && !target.private))
        throw new TypeError(
          `The resolver's answer for "${name}" must have a \`path\` and a \`url\``
        )
      if (this.linker.hasNotes) this.#dependencies.add(target.path)
      return target
    })
    this.#targets.set(from, known.set(name, found))
    return found
  }

  /** The note behind a link's fragment or an embed. For an embed it is checked for changes first. */
  read(target: Target, embed: boolean): Awaitable<Note | undefined> {
    const {path} = target
    const {linker} = this
    if (embed && !this.#rechecked.has(path)) {
      this.#rechecked.add(path)
      if (linker.vault.recheck?.(path)) this.#notes.delete(path)
    }
    if (!this.#notes.has(path)) {
      const note = chain(this.#resolver.read?.(target), (text) =>
        typeof text === 'string' ? linker.note(path, text) : linker.vault.note?.(path)
      )
      this.#notes.set(path, note)
    }
    return this.#notes.get(path)
  }

  /** Another note as the page's host reads it. */
  readingOf(note: Note): Awaitable<Reading> {
    this.linkedInto.add(note)
    return this.linker.reading(note, this.host, this.path)
  }

  /** Record a problem, once, however often the place is embedded. */
  report(diagnostic: Diagnostic): void {
    const key = diagnosticKey(diagnostic)
    if (this.#reported.has(key)) return
    this.#reported.add(key)
    this.result.diagnostics.push(diagnostic)
  }

  /** Complete the result, and pass its diagnostics on. */
  finish(): Result {
    const {result} = this
    const {vault} = this.linker
    result.dependencies = [...this.#dependencies].map((path) => vault.fileOf?.(path) ?? path)
    const order = [...new Set([this.path ?? '', ...result.diagnostics.map(({path}) => path)])]
    const rank = new Map(order.map((path, index) => [path, index]))
    result.diagnostics.sort(
      (left, right) =>
        (rank.get(left.path) ?? 0) - (rank.get(right.path) ?? 0) ||
        left.line - right.line ||
        left.column - right.column
    )
    for (const diagnostic of result.diagnostics) this.options.onDiagnostic?.(diagnostic)
    return result
  }
}
