import type {Note} from './note/note.js'
import {SetMap} from './sets.js'

/** Finds the notes that have a block id. It parses only those in whose text the id stands. */
export class BlockHomes {
  readonly #notes = new SetMap<Note>()

  toggle(note: Note | undefined, present: boolean): void {
    if (!note) return
    for (const [marker] of note.text.matchAll(/\^[a-z\d-]+(?=[ \t#]*$)/gim)) {
      this.#notes.toggle(marker.slice(1).toLowerCase(), note, present)
    }
  }

  /** The note that has the id, if just one does. */
  only(id: string): string | undefined {
    let found: string | undefined
    for (const note of this.#notes.get(id)) {
      if (!note.surface.ids.has(id)) continue
      if (found !== undefined) return undefined
      found = note.path
    }
    return found
  }

  has(id: string): boolean {
    return !this.#notes.get(id)[Symbol.iterator]().next().done
  }
}
