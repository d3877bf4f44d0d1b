import type {Options, Resolver} from '@blocklink/core'
import {guessTarget, limitsOf} from '@blocklink/core/internal'
import {openVault} from '#disk'
import {Note} from '../note/note.js'
import type {Store} from '../store.js'
import {storeOf} from '../vault.js'
import {Page, type PageInput} from './page.js'

/** How many notes from a custom resolver stay parsed between pages. */
const cacheSize = 1000

/** What one plugin instance shares between its pages: options, resolver and parsed notes. */
export class Linker {
  readonly options: Options
  readonly resolver: Resolver
  readonly store: Store | undefined
  /** There are notes to look at, so names are not just guessed. */
  readonly hasNotes: boolean
  readonly limits: ReturnType<typeof limitsOf>
  readonly headingIds: WeakMap<Note, string[]> = new WeakMap()
  readonly #notes = new Map<string, {text: string; note: Note}>()

  constructor(options: Options) {
    validate(options)
    const resolver =
      options.root === undefined ? options.resolver : openVault(options.root, options)
    this.options = options
    this.limits = limitsOf(options)
    this.hasNotes = resolver !== undefined
    this.resolver = resolver ?? {resolve: (name, {from}) => guessTarget(name, from, options.base)}
    this.store = storeOf(resolver)
  }

  open(input: PageInput): Page {
    return new Page(this, input)
  }

  /** The note for a text that was just read, parsed only if the text is new. */
  note(path: string, text: string): Note {
    const stored = this.store?.note(path)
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

function validate(options: Options): void {
  const {root, resolver, label, embedStyle} = options
  if (resolver && root !== undefined)
    throw new TypeError('Pass either `root` or `resolver`, not both')
  if (resolver && typeof resolver.resolve !== 'function') {
    throw new TypeError('`resolver` must be an object with a `resolve` function')
  }
  if (typeof label === 'string' && label !== 'name' && label !== 'title') {
    throw new TypeError(`\`label\` must be 'name', 'title' or a function, not '${label}'`)
  }
  if (embedStyle && !/^(?:(?:full|content)(?:-card|-inline)?|card|inline)$/.test(embedStyle)) {
    throw new TypeError(
      `\`embedStyle\` must be a Foam prefix such as 'content-inline', not '${embedStyle}'`
    )
  }
  // To ignore one of these would publish what it is meant to hide.
  const rule = (['optIn', 'include', 'exclude', 'isPrivate'] as const).find((key) => options[key])
  if (rule && root === undefined) {
    throw new TypeError(
      `\`${rule}\` works with \`root\`. With a resolver, give it to the vault, or mark targets \`private\``
    )
  }
}
