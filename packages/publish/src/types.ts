import type {Awaitable} from '@blocklink/core'
import type {Site} from './site.js'

/** A file for the output folder. */
export interface OutputFile {
  /** From the output folder, with `/`. */
  path: string
  /** A function is called only when the file is written. */
  content: string | Uint8Array | (() => Awaitable<string | Uint8Array>)
  /** The note or attachment that it is made from. */
  source?: string | undefined
}

/** Turns a site into files. */
export interface PublishTarget {
  name: string
  files(site: Site): Awaitable<Iterable<OutputFile>>
}
