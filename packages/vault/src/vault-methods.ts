import {isNotePath} from '@blocklink/core/internal'
import type {VaultMethods} from '@blocklink/linker/internal'
import type {Store} from './store.js'

/** What a store can do for the linker besides resolving and reading. */
export function vaultMethodsFor(store: Store): VaultMethods {
  const {source} = store
  const freshness = source?.freshness
  return {
    openPage(file) {
      const path = (file && store.locate(file)) || file
      freshness?.openPage(path)
      return path
    },
    batch: (lookups) => (freshness ? freshness.share(lookups) : lookups()),
    recheck(path) {
      const before = store.note(path)
      freshness?.checkNoteNow(path)
      return store.note(path) !== before
    },
    note: (path) => store.note(path),
    target: (path) => (store.has(path) ? store.target(path) : undefined),
    isAttachment: (path) => !isNotePath(path) && store.has(path),
    fileOf: (path) => source?.fileOf(path) ?? path,
    nearestName: (name, wantsFile) => store.nearestName(name, wantsFile),
    noteWithBlock: (id) => store.noteWithBlock(id)
  }
}
