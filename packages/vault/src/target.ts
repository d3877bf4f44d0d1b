import {fileNameOf} from '@blocklink/core/internal'
import type {RankedTarget} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'

class NoteTarget implements RankedTarget {
  path: string
  url: string
  rival: string | undefined
  readonly #note: Note

  /**
   * A note's title may take a parse, so it is found when it is read. It is the target's own property,
   * so that a resolver which wraps the vault can spread it.
   */
  static readonly #title: PropertyDescriptor = {
    enumerable: true,
    configurable: true,
    get(this: NoteTarget): string {
      return this.#note.title
    },
    set(this: NoteTarget, value: string) {
      Object.defineProperty(this, 'title', {value, writable: true})
    }
  }

  constructor(path: string, url: string, rival: string | undefined, note: Note) {
    this.path = path
    this.url = url
    this.rival = rival
    this.#note = note
    Object.defineProperty(this, 'title', NoteTarget.#title)
  }
}

/** The target for a file that is published. An attachment has no `note`. */
export function publicTarget(
  path: string,
  url: string,
  rival: string | undefined,
  note: Note | undefined
): RankedTarget {
  return note ? new NoteTarget(path, url, rival, note) : {path, url, rival, title: fileNameOf(path)}
}
