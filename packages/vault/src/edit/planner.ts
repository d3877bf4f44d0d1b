import {addTo, compareText, Offsets, type Splice} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import {Store} from '../store.js'
import {applyEdits, type FileChange, type Plan} from './plan.js'

/**
 * Returns the difference between an offset in a note's `markdown` and the same offset in its text, which includes the
 * front matter.
 */
export function bodyShift({head}: Note): number {
  return head.offset - head.lines
}

/** Collects the changes to a vault. */
export class Planner {
  readonly #store: Store
  readonly #splices = new Map<string, Splice[]>()
  readonly #moves = new Map<string, string>()

  constructor(store: Store) {
    this.#store = store
  }

  /** Adds edits whose offsets are in the note's `markdown`, like those of its outline. */
  edit(note: Note, ...splices: Splice[]): this {
    const shift = bodyShift(note)
    return this.editText(
      note.path,
      splices.map(({start, end, text}) => ({start: start + shift, end: end + shift, text}))
    )
  }

  /** Adds edits whose offsets are in the file's whole text. */
  editText(path: string, splices: Splice[]): this {
    const before = this.#store.textOf(path)?.text ?? ''
    for (const one of splices) {
      if (before.slice(one.start, one.end) === one.text) continue
      addTo(this.#splices, path, one)
    }
    return this
  }

  move(from: string, to: string): this {
    this.#moves.set(from, to)
    return this
  }

  get plan(): Plan {
    const paths = new Set([...this.#splices.keys(), ...this.#moves.keys()])
    return {changes: [...paths].sort(compareText).map((path) => this.#changeOf(path))}
  }

  /** Returns the vault as it will be after the changes. */
  preview(): Store {
    const changes = new Map(this.plan.changes.map((change) => [change.path, change]))
    const after = new Store(this.#store.options, this.#store)
    for (const path of this.#store.paths()) {
      const {before, edits = [], moveTo = path} = changes.get(path) ?? {}
      after.put(moveTo, before === undefined ? undefined : {data: applyEdits(before, edits)})
    }
    return after
  }

  #changeOf(path: string): FileChange {
    const before = this.#store.textOf(path)?.text
    const moveTo = this.#moves.get(path)
    const offsets = new Offsets(before ?? '')
    const edits = (this.#splices.get(path) ?? [])
      .toSorted((left, right) => left.start - right.start)
      .map(({start, end, text}) => ({
        start: offsets.pointOf(start),
        end: offsets.pointOf(end),
        text
      }))
    return {path, before, edits, ...(moveTo && {moveTo})}
  }
}
