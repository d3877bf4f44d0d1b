import type {Point} from '@blocklink/core'
import {compareText, Offsets, type Splice, splice} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import {Store} from '../store.js'

/** A change cannot be made, for a reason that the message gives in one line. No file has changed. */
export class EditError extends Error {
  override name = 'EditError'
}

/** Text that takes the place of a range. `end` is exclusive, and `\n` stands for any line ending. */
export interface TextEdit {
  start: Point
  end: Point
  text: string
}

/** What is to happen to one file. */
export interface FileChange {
  path: string
  /** The note's text when the edits were planned. Absent for an attachment. */
  before: string | undefined
  /** In order, and not overlapping. All points are in `before`. */
  edits: TextEdit[]
  /** Its new path. */
  moveTo?: string
}

/** Changes that belong together. Making a plan changes nothing. */
export interface Plan {
  changes: FileChange[]
}

/** A text with edits made. Its line endings stay, and new lines get those of the line they are on. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const endings = [...text.matchAll(/\r\n?|\n/g)]
  const starts = [
    Number(text.startsWith('\uFEFF')),
    ...endings.map((match) => match.index + match[0].length)
  ]
  const offsetOf = ({line, column}: Point): number => (starts[line - 1] ?? text.length) + column - 1
  const splices = edits.map(({start, end, text: value}) => ({
    start: offsetOf(start),
    end: offsetOf(end),
    text: value.replaceAll('\n', (endings[start.line - 1] ?? endings.at(-1))?.[0] ?? '\n')
  }))
  return splice(text, splices)
}

/** Collects the changes to a vault. Offsets are in a note's `markdown`, as its outline has them. */
export class Planner {
  readonly #store: Store
  readonly #splices = new Map<Note, Splice[]>()
  readonly #moves = new Map<string, string>()

  constructor(store: Store) {
    this.#store = store
  }

  edit(note: Note, ...splices: Splice[]): this {
    const shift = note.head.offset - note.head.lines
    for (const one of splices) {
      if (note.text.slice(one.start + shift, one.end + shift) === one.text) continue
      if (!this.#splices.get(note)?.push(one)) this.#splices.set(note, [one])
    }
    return this
  }

  move(from: string, to: string): this {
    this.#moves.set(from, to)
    return this
  }

  get plan(): Plan {
    const paths = new Set([
      ...[...this.#splices.keys()].map(({path}) => path),
      ...this.#moves.keys()
    ])
    const changes = [...paths].sort(compareText).map((path) => {
      const note = this.#store.note(path)
      const moveTo = this.#moves.get(path)
      return {
        path,
        before: note?.text,
        edits: note ? this.#editsOf(note) : [],
        ...(moveTo && {moveTo})
      }
    })
    return {changes}
  }

  /** The vault as it will be. */
  preview(): Store {
    const changes = new Map(this.plan.changes.map((change) => [change.path, change]))
    const after = new Store(this.#store.options, this.#store)
    for (const path of this.#store.paths()) {
      const {before, edits = [], moveTo = path} = changes.get(path) ?? {}
      after.put(moveTo, before === undefined ? undefined : {data: applyEdits(before, edits)})
    }
    return after
  }

  #editsOf(note: Note): TextEdit[] {
    const offsets = new Offsets(note.text)
    const pointOf = (offset: number): Point =>
      offsets.pointOf(offset - note.head.lines + note.head.offset)
    return (this.#splices.get(note) ?? [])
      .toSorted((left, right) => left.start - right.start)
      .map(({start, end, text}) => ({start: pointOf(start), end: pointOf(end), text}))
  }
}
