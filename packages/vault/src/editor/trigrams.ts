import {ensure, fold} from '@blocklink/core/internal'

/**
 * Finds the texts that may contain some words, without reading them. Each group of 32 texts has a hash table. For each
 * run of up to three characters in a text, that text's bit is set in the run's slot.
 */
export class TrigramIndex {
  readonly #size: number
  readonly #tables: Uint32Array[] = []
  readonly #keys: Array<string | undefined> = []
  readonly #slots = new Map<string, number>()

  /** `size` is a power of two, and a few times the length of a usual text. */
  constructor(size: number) {
    this.#size = size
  }

  /** Indexes a text under a key. Without a text, the key is removed. */
  set(key: string, text: string | undefined): void {
    const isKnown = this.#slots.has(key)
    const slot = ensure(this.#slots, key, () => this.#keys.length)
    this.#keys[slot] = text === undefined ? undefined : key
    const table = this.#tables[slot >> 5] ?? new Uint32Array(this.#size)
    this.#tables[slot >> 5] = table
    const bit = 1 << (slot & 31)
    for (let hash = 0; isKnown && hash < table.length; hash++)
      table[hash] = (table[hash] as number) & ~bit
    for (const hash of this.#hashesOf(fold(text ?? ''))) table[hash] = (table[hash] as number) | bit
  }

  /** Yields the keys of all texts that contain these folded words, and of a few others. */
  *candidates(words: string[]): Iterable<string> {
    const hashes = words.flatMap((word) => [...this.#hashesOf(word)])
    for (const [index, table] of this.#tables.entries()) {
      let bits = -1
      for (let at = 0; bits !== 0 && at < hashes.length; at++)
        bits &= table[hashes[at] as number] as number
      for (; bits !== 0; bits &= bits - 1) {
        const key = this.#keys[32 * index + 31 - Math.clz32(bits & -bits)]
        if (key !== undefined) yield key
      }
    }
  }

  #hashesOf(text: string): Uint16Array {
    const hashes = new Uint16Array(Math.max(3 * text.length - 3, text.length))
    for (let at = 0, count = 0; at < text.length; at++) {
      for (let end = at, hash = 0; end < at + 3 && end < text.length; end++) {
        hash = Math.imul(hash ^ text.charCodeAt(end), 0x9e3779b1)
        hashes[count++] = (hash >>> 16) & (this.#size - 1)
      }
    }
    return hashes
  }
}
