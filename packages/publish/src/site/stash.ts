import {randomUUID} from 'node:crypto'
import {closeSync, openSync, readSync, rmSync, writeSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

/** A text that is seldom read: either its bytes, or their position in an open file. Any thread can read both forms. */
export type Stashed = Uint8Array | {descriptor: number; position: number; length: number}

const slabSize = 1 << 20
/** Beyond this many bytes, a site's texts are stored in a file, so that a large vault fits in memory. */
const maxInMemory = 64 * slabSize

const files = new FinalizationRegistry<number>(closeSync)

/** Stores texts outside the heap, where the garbage collector would scan them repeatedly. */
export class Stash {
  #free: Buffer = Buffer.alloc(0)
  #size = 0
  #file: {descriptor: number; size: number} | null | undefined

  /** Stores a text in memory that threads share. */
  keep(text: string): Buffer {
    const most = text.length * 3
    if (most > this.#free.length)
      this.#free = Buffer.from(new SharedArrayBuffer(Math.max(most, slabSize)))
    const bytes = this.#free.subarray(0, this.#free.write(text))
    this.#free = this.#free.subarray(bytes.length)
    this.#size += bytes.length
    return bytes
  }

  /** Stores a text in shared memory or, once that is full, in a file. */
  put(text: string): Stashed {
    if (this.#size < maxInMemory || this.#file === null) return this.keep(text)
    try {
      this.#file ??= {descriptor: this.#open(), size: 0}
      const {descriptor, size: position} = this.#file
      const length = writeSync(descriptor, text, position)
      if (length < Buffer.byteLength(text)) throw new Error('The disk is full')
      this.#file.size += length
      return {descriptor, position, length}
    } catch {
      this.#file = null
      return this.keep(text)
    }
  }

  /** Opens a file that has no name, so that no other process can open it and it is never left behind. */
  #open(): number {
    const file = join(tmpdir(), `blocklink-${randomUUID()}`)
    const descriptor = openSync(file, 'wx+', 0o600)
    files.register(this, descriptor)
    rmSync(file)
    return descriptor
  }
}

export function bytesOf(stashed: Stashed): Buffer {
  if (!('descriptor' in stashed))
    return Buffer.from(stashed.buffer, stashed.byteOffset, stashed.length)
  const bytes = Buffer.allocUnsafe(stashed.length)
  readSync(stashed.descriptor, bytes, 0, bytes.length, stashed.position)
  return bytes
}
