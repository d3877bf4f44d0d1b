import {SetMap} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'

/** Finds the notes that have a block id. It parses only those that may have it. */
export class BlockIndex {
  readonly #noteAt: (path: string) => Note | undefined
  readonly #paths = new SetMap<string>()
  readonly #ids = new Map<string, string[]>()

  constructor(noteAt: (path: string) => Note | undefined) {
    this.#noteAt = noteAt
  }

  /** Records the ids that a note may have. */
  set(path: string, found: Iterable<string>): void {
    const ids = [...found]
    for (const id of this.#ids.get(path) ?? []) this.#paths.toggle(id, path, false)
    for (const id of ids) this.#paths.toggle(id, path, true)
    if (ids.length > 0) this.#ids.set(path, ids)
    else this.#ids.delete(path)
  }

  /** Returns the note that has an id, if exactly one note has it. */
  only(id: string): string | undefined {
    let found: string | undefined
    for (const path of this.#paths.get(id)) {
      if (!this.#noteAt(path)?.targets.ids.has(id)) continue
      if (found !== undefined) return undefined
      found = path
    }
    return found
  }

  has(id: string): boolean {
    return !this.#paths.get(id)[Symbol.iterator]().next().done
  }
}
