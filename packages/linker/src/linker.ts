import type {Awaitable, Options, Resolver} from '@blocklink/core'
import {guessTarget, limitsOf} from '@blocklink/core/internal'
import {type Conventions, conventionsOf, isMdx, Note} from '@blocklink/note/internal'
import type {HostParser} from './host.js'
import {validateOptions} from './options.js'
import {type Reading, readAsHost} from './reading.js'
import {type VaultMethods, vaultMethodsOf} from './resolver.js'
import {type SiteRules, siteRulesOf} from './site-rules.js'

/** How many notes from a custom resolver stay parsed between pages. */
const cacheSize = 1000

/** What one plugin instance shares between its pages: options, resolver and parsed notes. */
export class Linker {
  readonly options: Options
  readonly resolver: Resolver
  readonly vault: VaultMethods
  /** Absent unless an adapter has made the resolver. */
  readonly rules: SiteRules | undefined
  readonly conventions: Conventions
  /** There are notes to look at, so names are not just guessed. */
  readonly hasNotes: boolean
  readonly limits: ReturnType<typeof limitsOf>
  readonly #readings = new Map<string, WeakMap<Note, Awaitable<Reading>>>()
  readonly #notes = new Map<string, {text: string; note: Note}>()

  /** `openRoot` makes the resolver for the option `root`. */
  constructor(options: Options, openRoot?: (root: string, options: Options) => Resolver) {
    validateOptions(options)
    const {root} = options
    const resolver = root === undefined ? options.resolver : openRoot?.(root, options)
    this.options = options
    this.limits = limitsOf(options)
    this.hasNotes = resolver !== undefined
    this.resolver = resolver ?? {resolve: (name, {from}) => guessTarget(name, from, options.base)}
    this.conventions = conventionsOf(options.dialect)
    this.vault = vaultMethodsOf(this.resolver)
    this.rules = siteRulesOf(this.resolver)
  }

  /** A note as a host reads it, worked out once for each version of the note. */
  reading(note: Note, host: HostParser | undefined, page: string | undefined): Awaitable<Reading> {
    const {dialect} = this.options
    const isSameFormat = !host || isMdx(note.path, dialect) === isMdx(page ?? '', dialect)
    const key = host?.read ? `${isSameFormat} ${host.settings}` : ''
    const known = this.#readings.get(key) ?? new WeakMap<Note, Awaitable<Reading>>()
    let reading = known.get(note)
    if (!reading) {
      reading = readAsHost(note, this.options, host, isSameFormat)
      this.#readings.set(key, known.set(note, reading))
    }
    return reading
  }

  /** The note for a text that was just read, parsed only if the text is new. */
  note(path: string, text: string): Note {
    const stored = this.vault.note?.(path)
    if (stored?.text === text) return stored

    let entry = this.#notes.get(path)
    if (entry?.text !== text) {
      entry = {text, note: new Note(path, {data: text}, this.limits.noteSize, this.options.dialect)}
    }
    this.#notes.delete(path)
    this.#notes.set(path, entry)
    if (this.#notes.size > cacheSize) this.#notes.delete(this.#notes.keys().next().value as string)
    return entry.note
  }
}
