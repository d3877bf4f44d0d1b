import {existsSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {hashOf} from './host.js'

/**
 * Keeps a file for each note that changes whenever the note's page must be compiled again. A bundler can depend
 * on a file, but not on a route or on a missing note.
 */
export class Stamps {
  readonly #folder: string
  readonly #known = new Map<string, string>()

  constructor(folder: string) {
    this.#folder = folder
  }

  fileFor(note: string): string {
    return join(this.#folder, hashOf(note))
  }

  /** Writes a note's cache key to its file, unless the key is unchanged. */
  set(note: string, value: string): void {
    if (this.#known.get(note) === value) return
    this.#known.set(note, value)
    const file = this.fileFor(note)
    if (existsSync(file) && readFileSync(file, 'utf8') === value) return
    mkdirSync(this.#folder, {recursive: true})
    writeFileSync(file, value)
  }
}
