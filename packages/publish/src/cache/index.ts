// A cache is a folder. Its `index.json` has the format's `version`, a `key` for the code and options that created it,
// and the names of its `parts`. Each part is a file that contains one value and is named by its hash.

import {mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {readFile} from 'node:fs/promises'
import {dirname, join, resolve} from 'node:path'
import type {Options} from '@blocklink/core'
import {pathWithin} from '../folders.js'
import {hashOf, hashOfAll} from '../hash.js'
import type {SiteOptions} from '../options.js'
import {configurable} from '../options.js'
import {writeFile} from '../write.js'
import {codeVersion} from './code.js'
import {type CachePart, decode, encode} from './encoding.js'
import {cacheFolder, prune} from './folder.js'

const version = 1
/** How many parts are read at a time. */
const readers = 16
const indexName = 'index.json'

interface Index {
  version: number
  key: string
  parts: Array<{name: string; key: string | undefined}>
}

/** Stores the results of one build for the next. A damaged or unreachable cache only costs time. */
export class Cache {
  readonly #folder: string
  readonly #key: string
  /** The names of the parts that have been read, by their keys. */
  #whole = new Map<string | undefined, string>()

  /**
   * Opens the cache for publishing to `out`, or for serving. Returns undefined if it would be inside the notes or the
   * output. A cache that was written with other options or by other code is ignored.
   */
  static open(options: SiteOptions, out?: string): Cache | undefined {
    if (options.cache === false) return undefined
    const places = [resolve(options.root), ...(out === undefined ? [] : [out])]
    // The privacy and URL options are not part of the key, since their effects are compared note by note.
    const {base, limits, dialect} = options as Options
    const own = configurable
      .filter((key) => key !== 'strict' && key !== 'target')
      .map((key) => options[key])
    const name = typeof options.target === 'object' ? undefined : (options.target ?? 'html')
    const settings = [name, options.origin, base, limits, dialect, own]
    try {
      const folder = cacheFolder()
      if (places.some((place) => pathWithin(place, folder) !== undefined)) return undefined
      const key = hashOf(JSON.stringify([codeVersion(), settings]))
      return new Cache(join(folder, hashOf(JSON.stringify(places))), key)
    } catch {
      // The user may have no home folder.
      return undefined
    }
  }

  private constructor(folder: string, key: string) {
    this.#folder = folder
    this.#key = key
  }

  /** Returns the values that were written last, or undefined if any of them is missing or damaged. */
  async read(): Promise<unknown[] | undefined> {
    try {
      const index: Index = JSON.parse(readFileSync(join(this.#folder, indexName), 'utf8'))
      if (index.version !== version || index.key !== this.#keyWith(index.parts)) return undefined
      const values: unknown[] = []
      const queue = index.parts.entries()
      const readSome = async (): Promise<void> => {
        for (const [at, {name}] of queue) {
          const bytes = await readFile(join(this.#folder, name))
          if (hashOf(bytes) !== name) throw new Error('The part is damaged')
          values[at] = decode(bytes)
        }
      }
      await Promise.all(Array.from({length: readers}, readSome))
      this.#whole = new Map(index.parts.map(({name, key}) => [key, name]))
      return values
    } catch {
      return undefined
    }
  }

  write(values: Iterable<CachePart>): void {
    const folder = this.#folder
    try {
      // The cache contains the text of notes, which other users of the machine must not read.
      mkdirSync(folder, {recursive: true, mode: 0o700})
      const parts = Array.from(values, ({value, key}) => ({
        name: (key && this.#whole.get(key)) || this.#writePart(value()),
        key
      }))
      const index: Index = {version, key: this.#keyWith(parts), parts}
      writeFileSync(join(folder, indexName), JSON.stringify(index))
      const kept = new Set([indexName, ...parts.map(({name}) => name)])
      for (const name of readdirSync(folder)) if (!kept.has(name)) rmSync(join(folder, name))
      prune(dirname(folder))
    } catch {
      // The folder may be read-only, or the disk full.
    }
  }

  #writePart(value: unknown): string {
    const pieces = encode(value)
    const name = hashOfAll(pieces)
    writeFile(join(this.#folder, name), pieces)
    return name
  }

  /** The key includes the list of parts, so that damage to that list is detected too. */
  #keyWith(parts: Index['parts']): string {
    return hashOf(this.#key + JSON.stringify(parts))
  }
}
