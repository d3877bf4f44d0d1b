import type {Options, Resolver} from '@blocklink/core'
import {ensure, guessTarget, limitsOf, RecentMap} from '@blocklink/core/internal'
import {type Conventions, conventionsOf} from './conventions.js'
import {IndexCache} from './notes/indexer.js'
import {NoteFile, noteText} from './notes/note-file.js'
import {validateOptions} from './options.js'
import {type PresetSetup, setUpPreset} from './preset.js'
import {type FormatConverter, type VaultMethods, vaultMethodsOf} from './resolver.js'
import {type SiteRules, siteRulesOf} from './site-rules.js'

/** What a plugin does differently in Node and in a browser. */
export interface Platform extends Pick<VaultMethods, 'converter' | 'nearMarker'> {
  /** Opens the vault for the option `root`. */
  openRoot(root: string, options: Options): Resolver
  /** Makes the resolver for the option `notes`. */
  openNotes(notes: Readonly<Record<string, string>>, options: Options): Resolver
  warn(message: string): void
}

/** How many notes from a custom resolver are cached between pages. */
const cacheSize = 1000

/** The state that one plugin instance shares between its pages: options, resolver and caches. */
export class Linker {
  readonly options: Options
  readonly resolver: Resolver
  readonly preset: PresetSetup | undefined
  /** Empty unless the resolver is a vault, or wraps one. */
  readonly vault: VaultMethods
  /** Undefined unless an adapter has made the resolver. */
  readonly rules: SiteRules | undefined
  /** These two are undefined in a browser, unless the resolver is a vault. */
  readonly converter: FormatConverter | undefined
  readonly nearMarker: VaultMethods['nearMarker']
  readonly conventions: Conventions
  /** False if there is no resolver, so that URLs are guessed from names. */
  readonly hasNotes: boolean
  readonly limits: ReturnType<typeof limitsOf>
  readonly #indexCaches = new Map<string, IndexCache>()
  readonly #notes = new RecentMap<string, {text: string; note: NoteFile}>(cacheSize)

  /** `isTree` is true for an engine that makes mdast. */
  constructor(given: Options, platform?: Platform, isTree = false) {
    validateOptions(given)
    this.preset = setUpPreset(given, isTree)
    const options = this.preset?.options ?? given
    const {root, notes} = options
    const own = notes ? platform?.openNotes(notes, options) : options.resolver
    const resolver = root === undefined ? own : platform?.openRoot(root, options)
    this.options = options
    this.limits = limitsOf(options)
    this.hasNotes = resolver !== undefined
    this.resolver = resolver ?? {resolve: (name, {from}) => guessTarget(name, from, options.base)}
    this.conventions = conventionsOf(options.dialect)
    this.vault = vaultMethodsOf(this.resolver)
    this.rules = siteRulesOf(this.resolver)
    this.converter = this.vault.converter ?? platform?.converter
    this.nearMarker = this.vault.nearMarker ?? platform?.nearMarker
  }

  /** Returns the cache for an engine's parser. `settings` tells parsers apart, if the plugin can meet several. */
  indexCache(settings = ''): IndexCache {
    return ensure(this.#indexCaches, settings, () => new IndexCache())
  }

  /** Returns the note for a text that was just read. It is the same object for as long as the text is the same. */
  note(path: string, text: string): NoteFile {
    return this.prepare(this.#read(path, text))
  }

  /** Returns a note as the engine must parse it. Without a preset, that is the note itself. */
  prepare<T extends NoteFile | undefined>(note: T): T {
    return ((note && this.preset?.prepare(note)) ?? note) as T
  }

  /** With a preset, returns a page's source as a note. The engine must parse the text of `prepare` for it. */
  pageNote(path: string | undefined, source: string): NoteFile | undefined {
    return this.preset?.pageNote(path ?? this.options.path ?? '', source, this.vault)
  }

  #read(path: string, text: string): NoteFile {
    const stored = this.vault.note?.(path)
    if (stored?.text === text) return stored

    const entry = this.#notes.get(path)
    if (entry?.text === text) return entry.note
    const {noteSize} = this.limits
    const {dialect} = this.options
    const note =
      this.vault.createNote?.(path, text, noteSize, dialect) ??
      new NoteFile(path, noteText(path, text, noteSize), dialect)
    this.#notes.set(path, {text, note})
    return note
  }
}
