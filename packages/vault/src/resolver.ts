// Wraps a store as a resolver. This is the only part of a vault that a plugin's option `root` loads.
import type {Target} from '@blocklink/core'
import {isNotePath} from '@blocklink/core/internal'
import {type VaultMethods, withVaultMethods} from '@blocklink/linker/internal'
import {converter, Note, nearMarker} from '@blocklink/note/internal'
import type {Store} from './store.js'

export interface StoreResolver {
  resolve(name: string, context?: {from?: string | undefined}): Target | undefined
  read(target: {path: string}): string | undefined
}

// It is a property so that it survives `{...vault}`, and a registered symbol for hosts that load this module twice.
const storeKey = Symbol.for('blocklink.store')

/** Returns the store behind a resolver, if that is a vault. */
export function storeOf(resolver: object | undefined): Store | undefined {
  return (resolver as {[storeKey]?: Store} | undefined)?.[storeKey]
}

export function resolverOf(store: Store): StoreResolver {
  const resolver: StoreResolver = {
    resolve(name, context) {
      const target = store.resolve(name, context?.from)
      // The linker reads few titles. Other callers get a plain object, which can be copied and frozen.
      return context && 'page' in context ? target : target && {...target}
    },
    read({path: file}) {
      const path = store.has(file) ? file : (store.locate(file) ?? '')
      store.source?.freshness?.checkNote(path)
      const note = store.note(path)
      return note?.refusal ? undefined : note?.text
    }
  }
  return withVaultMethods(Object.assign(resolver, {[storeKey]: store}), methodsOf(store))
}

function methodsOf(store: Store): VaultMethods {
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
    nearMarker,
    converter
  }
}
