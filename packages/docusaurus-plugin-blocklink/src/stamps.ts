import {existsSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {hashOf} from '@blocklink/host/internal'

/**
 * A file for each note, which changes when its page must be compiled again. The bundler can depend
 * on a file, but not on a route, or on a note that is missing.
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

  /** Record all that a note's page depends on, touching its file only if that is new. */
  set(note: string, value: string): void {
    if (this.#known.get(note) === value) return
    this.#known.set(note, value)
    const file = this.fileFor(note)
    if (existsSync(file) && readFileSync(file, 'utf8') === value) return
    mkdirSync(this.#folder, {recursive: true})
    writeFileSync(file, value)
  }
}
