// A part of a cache consists of the size of its value in four bytes, the value as V8 serializes it, and then the
// value's buffers. The buffers are stored separately because they are most of the data, and V8 would copy them several
// times.
import {DefaultDeserializer, DefaultSerializer} from 'node:v8'

/** A value to cache. If the cache already has a part with the same `key`, it is not written again. */
export interface CachePart {
  value(): unknown
  key?: string
}

// Node documents these two methods for subclasses, and its types lack them.
declare module 'v8' {
  interface DefaultSerializer {
    _writeHostObject(view: ArrayBufferView): void
  }
  interface DefaultDeserializer {
    _readHostObject(): ArrayBufferView
  }
}

class Encoder extends DefaultSerializer {
  readonly buffers: Buffer[] = []

  override _writeHostObject(view: ArrayBufferView): void {
    // The size is stored plus 1, since 0 marks another kind of array.
    this.writeUint32(Buffer.isBuffer(view) ? view.length + 1 : 0)
    if (Buffer.isBuffer(view)) this.buffers.push(view)
    else super._writeHostObject(view)
  }
}

class Decoder extends DefaultDeserializer {
  readonly #bytes: Buffer
  #next: number

  constructor(bytes: Buffer) {
    const end = 4 + bytes.readUInt32LE()
    super(bytes.subarray(4, end))
    this.#bytes = bytes
    this.#next = end
  }

  override _readHostObject(): ArrayBufferView {
    const size = this.readUint32() - 1
    if (size < 0) return super._readHostObject()
    this.#next += size
    return this.#bytes.subarray(this.#next - size, this.#next)
  }
}

export function encode(value: unknown): Buffer[] {
  const encoder = new Encoder()
  encoder.writeHeader()
  encoder.writeValue(value)
  const [size, bytes] = [Buffer.alloc(4), encoder.releaseBuffer()]
  size.writeUInt32LE(bytes.length)
  return [size, bytes, ...encoder.buffers]
}

export function decode(bytes: Buffer): unknown {
  const decoder = new Decoder(bytes)
  decoder.readHeader()
  return decoder.readValue()
}
