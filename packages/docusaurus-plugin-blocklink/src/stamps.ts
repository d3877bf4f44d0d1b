import {createHash} from 'node:crypto'
import {existsSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fingerprint, inspect, type Linker, type Note} from '@blocklink/vault/internal'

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
    return join(this.#folder, hash(note))
  }

  /** Record all that a note's page depends on, touching its file only if that is new. */
  set(note: string, inputs: string): void {
    const value = hash(inputs)
    if (this.#known.get(note) === value) return
    this.#known.set(note, value)
    const file = this.fileFor(note)
    if (existsSync(file) && readFileSync(file, 'utf8') === value) return
    mkdirSync(this.#folder, {recursive: true})
    writeFileSync(file, value)
  }
}

/** All that a note's page takes from other files. An embed takes imports from outside its excerpt. */
export function inputsOf(linker: Linker, note: Note): string {
  const modules = new Set<string>()
  inspect(linker, note, (answer) => {
    const text = answer?.type === 'embed' ? answer.passage.embedding?.excerpt.note.text : undefined
    if (text && /^(?:im|ex)port\b/m.test(text)) modules.add(text)
  })
  return fingerprint(linker, note) + [...modules].join()
}

function hash(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 32)
}
