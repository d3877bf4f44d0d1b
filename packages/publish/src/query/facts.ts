import {addTo, ensure} from '@blocklink/core/internal'
import {type Note, readProse} from '@blocklink/note/internal'
import {linksOf, type Store} from '@blocklink/vault/internal'

/** The facts about the published notes that need a parse of each. A build has them in its cache. */
export interface Facts {
  size(): number
  /** Returns the paths in code point order. */
  paths(): string[]
  has(path: string): boolean
  tagsOf(path: string): string[]
  /** Returns the file that each of a note's links leads to. */
  targetsOf(path: string): Array<string | undefined>
  /** Returns the note that each link to a note is in, in order. */
  sourcesOf(path: string): string[]
  /** Returns false if a note is known to have no inline fields. */
  mayHaveFields(path: string): boolean
}

/** The parts of a note that queries read separately. */
export interface NoteState {
  /** The note's text, or a hash of it. */
  text: string
  head: string
  tags: string[]
  targets: Array<string | undefined>
  mayHaveFields: boolean
}

/** Facts for which notes are parsed on demand. They are valid while names resolve to the same files. */
export class ParsedFacts implements Facts {
  readonly #store: Store
  readonly #notes: Map<string, Note>
  readonly #tags = new Map<string, string[]>()
  readonly #targets = new Map<string, NoteState['targets']>()
  #sources: Map<string, string[]> | undefined

  constructor(store: Store, paths: string[]) {
    this.#store = store
    this.#notes = new Map(paths.map((path) => [path, store.note(path) as Note]))
  }

  size(): number {
    return this.#notes.size
  }

  paths(): string[] {
    return [...this.#notes.keys()]
  }

  has(path: string): boolean {
    return this.#notes.has(path)
  }

  tagsOf(path: string): string[] {
    return ensure(this.#tags, path, () => readProse(this.#notes.get(path) as Note).tags)
  }

  targetsOf(path: string): NoteState['targets'] {
    return ensure(this.#targets, path, () => linksOf(this.#store, path).map(({target}) => target))
  }

  sourcesOf(path: string): string[] {
    if (!this.#sources) {
      this.#sources = new Map()
      for (const from of this.#notes.keys())
        for (const to of this.targetsOf(from)) addTo(this.#sources, to ?? '', from)
    }
    return this.#sources.get(path) ?? []
  }

  mayHaveFields(path: string): boolean {
    return this.#notes.get(path)?.text.includes('::') === true
  }

  /** Processes the notes that have been edited, and reports each with its state before and after. */
  update(onChange: (path: string, before: NoteState, after: NoteState) => void): void {
    for (const [path, old] of this.#notes) {
      const note = this.#store.note(path) as Note
      if (note === old) continue
      const before = this.#stateOf(path, old)
      this.#notes.set(path, note)
      // A fact that was never requested has no reader, so it is not worth a parse.
      if (this.#tags.delete(path)) this.tagsOf(path)
      if (this.#targets.delete(path)) this.targetsOf(path)
      this.#sources = undefined
      onChange(path, before, this.#stateOf(path, note))
    }
  }

  #stateOf(path: string, {text, head}: Note): NoteState {
    const [tags = [], targets = []] = [this.#tags.get(path), this.#targets.get(path)]
    return {
      text,
      head: text.slice(0, head.offset),
      tags,
      targets,
      mayHaveFields: this.mayHaveFields(path)
    }
  }
}
