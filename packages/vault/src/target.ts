import {fileNameOf} from '@blocklink/core/internal'
import type {RankedTarget} from '@blocklink/linker/internal'

class NoteTarget implements RankedTarget {
  path: string
  url: string
  rival: string | undefined
  readonly #titleOf: () => string

  /**
   * Finding a note's title may need a parse, so it is lazy. It is the target's own property, so that a resolver which
   * wraps the vault can spread the target.
   */
  static readonly #title: PropertyDescriptor = {
    enumerable: true,
    configurable: true,
    get(this: NoteTarget): string {
      return this.#titleOf()
    },
    set(this: NoteTarget, value: string) {
      Object.defineProperty(this, 'title', {value, writable: true})
    }
  }

  constructor(path: string, url: string, rival: string | undefined, titleOf: () => string) {
    this.path = path
    this.url = url
    this.rival = rival
    this.#titleOf = titleOf
    Object.defineProperty(this, 'title', NoteTarget.#title)
  }
}

/** Returns the target for a published file. An attachment has no `titleOf`. */
export function publicTarget(
  path: string,
  url: string,
  rival: string | undefined,
  titleOf: (() => string) | undefined
): RankedTarget {
  return titleOf
    ? new NoteTarget(path, url, rival, titleOf)
    : {path, url, rival, title: fileNameOf(path)}
}
