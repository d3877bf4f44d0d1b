import {isNotePath} from '@blocklink/core/internal'
import type {VaultMethods} from '@blocklink/linker/internal'
import {converter, Note} from '@blocklink/note/internal'
import type {Store} from './store.js'

/** Returns what a store offers the linker besides resolving and reading. */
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
    createNote: (path, data, maxSize, dialect) => new Note(path, {data}, maxSize, dialect),
    target: (path) => (store.has(path) ? store.target(path) : undefined),
    isAttachment: (path) => !isNotePath(path) && store.has(path),
    fileOf: (path) => source?.fileOf(path) ?? path,
    nearestName: (name, wantsFile) => store.nearestName(name, wantsFile),
    noteWithBlock: (id) => store.noteWithBlock(id),
    converter
  }
}
