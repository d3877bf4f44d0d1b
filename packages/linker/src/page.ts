import type {Awaitable, Diagnostic, Options, Resolver, Result, Target} from '@blocklink/core'
import {chain, diagnosticKey, type Heading, LinkTargets} from '@blocklink/core/internal'
import {isMdx} from './conventions.js'
import {EmbedBudget} from './embed-budget.js'
import type {Excerpt} from './excerpt/excerpt.js'
import type {Linker} from './linker.js'
import type {Indexer} from './notes/indexer.js'
import type {NoteFile} from './notes/note-file.js'
import type {RankedTarget} from './resolver.js'

/** What an engine knows about the page that it renders. */
export interface PageInput {
  path: string | undefined
  /** The Markdown that the engine parsed, with or without front matter. */
  source: string
  /** How many lines of the file come before `source`. Default: found by comparing the two. */
  lineOffset?: number | undefined
  /** The result of `Linker.pageNote`, from which `source` was prepared. */
  written?: NoteFile | undefined
  /** Returns the page's headings, in order. */
  headings(): readonly Heading[]
  /** Returns the ids that the author has set in raw HTML. */
  htmlIds(): readonly string[]
  /** Indexes other notes with the parser that parsed the page. */
  indexer: Indexer
  /** Returns true if that parser reads MDX. Undefined for an engine that never does. */
  isMdx?: (() => boolean) | undefined
  /** Takes the place of the plugin's resolver for this page. */
  resolver?: Resolver | undefined
}

/** The state of one page while it is rendered: its lookups, each made once, its limits and its result. */
export class PageContext {
  readonly linker: Linker
  readonly options: Options
  /** The page's path as its resolver knows it. */
  readonly path: string | undefined
  /** The vault's note for the page or, with a preset, the page's own source as a note. */
  readonly stored: NoteFile | undefined
  /** The page's own Markdown. */
  readonly source: string
  readonly result: Result = {blocks: [], links: [], dependencies: [], diagnostics: []}
  readonly blockIds: Set<string> = new Set()
  /** What links to the page itself can name. */
  readonly targets: LinkTargets
  /** The notes whose blocks or headings the page's links name. */
  readonly linkedInto: Set<NoteFile> = new Set()
  readonly embedded: EmbedBudget = new EmbedBudget()
  /** The footnotes of the embeds, in the engine's own type. They are added at the end of the page. */
  readonly footnotes: unknown[] = []
  /** True once a link on the page needs the page's headings to have ids. */
  needsHeadingIds = false
  /** True if the host has made wrong ids for the page's headings, which must then be replaced. */
  renewsHeadingIds = false
  readonly #input: PageInput
  readonly #resolver: Resolver
  /** The resolver's results, by the note that contains the link and then by name. */
  readonly #targets = new Map<
    string | undefined,
    Map<string, Awaitable<RankedTarget | undefined>>
  >()
  readonly #notes = new Map<string, Awaitable<NoteFile | undefined>>()
  readonly #rechecked = new Set<string>()
  readonly #dependencies = new Set<string>()
  readonly #reported = new Set<string>()
  readonly #unsent = new Set<Diagnostic>()
  #note: NoteFile | undefined
  #lineOffset: number | undefined

  constructor(linker: Linker, input: PageInput) {
    const {vault, limits} = linker
    this.linker = linker
    this.options = linker.options
    this.source = input.source
    this.targets = new LinkTargets(this.blockIds, input.headings, input.htmlIds)
    this.#input = input
    this.#lineOffset = input.lineOffset
    this.#resolver = input.resolver ?? linker.resolver
    const path = input.path ?? linker.options.path
    this.path = vault.openPage?.(path) ?? path
    const written = vault.note?.(this.path ?? '') ?? input.written
    this.stored = linker.prepare(written)
    const note = this.stored ?? (input.source.length > limits.noteSize ? this.note : undefined)
    const problems = [
      note?.diagnostics,
      written && linker.preset?.check(written),
      vault.urlClash?.(this.path ?? '')
    ]
    for (const diagnostic of problems.flatMap((list) => list ?? [])) this.report(diagnostic)
  }

  /** The page's source as a note, for embeds of the page's own blocks. */
  get note(): NoteFile {
    this.#note ??= this.linker.note(this.path ?? '', this.source)
    return this.#note
  }

  /** The page's own URL. If it is unknown, this is `''`, which a browser also resolves to the page. */
  get url(): string {
    return this.linker.vault.target?.(this.path ?? '')?.url ?? ''
  }

  /** The ids that the engine must give the page's headings, if any. Read it after the links are resolved. */
  get idsToSet(): string[] | undefined {
    const {options} = this
    const isNeeded = this.renewsHeadingIds || (options.headingIds ?? this.needsHeadingIds)
    return isNeeded ? this.targets.headingIds(options) : undefined
  }

  /** How many lines of the file come before the source, from which a host may have cut the front matter. */
  get lineOffset(): number {
    if (this.#lineOffset === undefined) {
      const note = this.stored
      const {source} = this
      const linesAbove = (text: string): number => /^\s*/.exec(text)?.[0].split('\n').length ?? 1
      const isWhole =
        !note?.head.lines ||
        (/^\uFEFF?(?:---|\+\+\+)/.test(source) && source.length >= note.text.trimEnd().length)
      this.#lineOffset = isWhole ? 0 : note.head.lines + linesAbove(note.body) - linesAbove(source)
    }
    return this.#lineOffset
  }

  /** Returns the format that a note must be converted to for this page, or undefined if it has that format. */
  conversionFor(note: NoteFile): Excerpt['converted'] {
    const {dialect} = this.options
    const isNamedMdx = isMdx(this.path ?? '', dialect)
    const mayDiffer = isNamedMdx || isMdx(note.path, dialect) || this.linker.rules?.isMdx
    if (note === this.#note || !mayDiffer) return undefined
    const isPageMdx = this.#input.isMdx?.() ?? isNamedMdx
    // A host that parses this `.md` page as MDX does the same with other `.md` files.
    const isNoteMdx =
      this.linker.rules?.isMdx?.(note) ?? (isMdx(note.path, dialect) || (isPageMdx && !isNamedMdx))
    if (isNoteMdx) return isPageMdx ? undefined : 'markdown'
    return isPageMdx && this.#input.isMdx ? 'mdx' : undefined
  }

  /** Returns the page's own indexer, unless a note is in a format that the page's parser would misread. */
  indexerFor(note: NoteFile): Indexer {
    const {dialect} = this.options
    const isSameFormat =
      isMdx(note.path, dialect) === isMdx(this.path ?? '', dialect) && !this.conversionFor(note)
    const {indexer} = this.#input
    return (isSameFormat ? undefined : this.linker.converter?.indexerFor(indexer)) ?? indexer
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

  /** Reads the note for a link's fragment or for an embed. For an embed, it checks for changes first. */
  read(target: Target, embed: boolean): Awaitable<NoteFile | undefined> {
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

  /** Records a problem once, however often its place is embedded. */
  report(diagnostic: Diagnostic): void {
    const key = diagnosticKey(diagnostic)
    if (this.#reported.has(key)) return
    this.#reported.add(key)
    this.#unsent.add(diagnostic)
    this.result.diagnostics.push(diagnostic)
  }

  /** Completes the result, and passes its new diagnostics to `onDiagnostic`. */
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
    for (const diagnostic of result.diagnostics)
      if (this.#unsent.delete(diagnostic)) this.options.onDiagnostic?.(diagnostic)
    return result
  }
}
