import type {Catalog} from './catalog.js'
import type {Mistake} from './mistake.js'

/** What one run of a query has besides its source. */
export interface Context {
  catalog: Catalog
  /** The note that contains the query. Names are resolved from it, and links in the result are relative to it. */
  holder: string
  /** The file that `this` stands for. On the page of a canvas or a base, that is not the holder. */
  current: string | undefined
  /** The mistakes that have affected only a part of the result. */
  mistakes: Mistake[]
  /** True if a file's time came from a clone that lacks older commits. */
  readsShallowHistory: boolean
}

export function contextOf(catalog: Catalog, holder: string | undefined): Context {
  const current = holder && (catalog.store.filePages?.fileOf(holder) ?? holder)
  return {catalog, holder: holder ?? '', current, mistakes: [], readsShallowHistory: false}
}
