import {possibleIds} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import {SetMap} from './set-map.js'

/** Finds the notes that have a block id. It parses only those in whose text the id stands. */
export class BlockIndex {
  readonly #notes = new SetMap<Note>()

  toggle(note: Note | undefined, present: boolean): void {
    if (!note) return
    for (const id of possibleIds(note.text)) this.#notes.toggle(id, note, present)
  }

  /** The note that has the id, if just one does. */
  only(id: string): string | undefined {
    let found: string | undefined
    for (const note of this.#notes.get(id)) {
      if (!note.targets.ids.has(id)) continue
      if (found !== undefined) return undefined
      found = note.path
    }
    return found
  }

  has(id: string): boolean {
    return !this.#notes.get(id)[Symbol.iterator]().next().done
  }
}
