import type {Target} from '@blocklink/core'
import {compareText} from '@blocklink/core/internal'
import {isSkipped} from '@blocklink/linker/internal'
import {type Completion, complete} from './complete.js'
import {Graph, type Link, linksOf} from './graph.js'
import {resolverOf, storeOf} from './resolver.js'
import {Store, type StoreOptions} from './store.js'

/** A change to a vault, as its listeners receive it. */
export interface Change {
  /** The files that were added, changed or removed. */
  paths: string[]
  /** The notes whose pages may now differ: the changed notes, and those that link to them or embed them. */
  affected: string[]
}

/** A set of notes and attachments, and the default resolver. Paths may use `/` or `\`. */
export interface Vault {
  resolve(name: string, context?: {from?: string | undefined}): Target | undefined
  /** Returns a note's Markdown with `\n` line endings, even if the note is private. */
  read(target: {path: string}): string | undefined
  /** Returns the path of every file, in code point order. */
  paths(): string[]
  /** Adds or changes a file. Only a note or a canvas needs `content`. Without it, a file on disk is read again. */
  set(path: string, content?: string | Uint8Array): void
  delete(path: string): void
  /** Moves a file within the vault. It rewrites no link and changes no file on disk. */
  rename(from: string, to: string): void
  /** Returns the links in a note, except for external links and those that `blocklink sync` wrote. */
  links(path: string): Link[]
  /** Returns the links that lead to a file, including those in private notes. */
  backlinks(path: string): Link[]
  /**
   * Returns completions for a partly typed reference, such as `a#^k`, with the best first. It includes private
   * notes.
   */
  complete(text: string, context?: {from?: string | undefined}): Completion[]
  /**
   * Calls a listener after each change, and returns a function that removes it. The first one makes the vault
   * read every note.
   */
  subscribe(listener: (change: Change) => void): () => void
}

export interface MemoryVaultOptions extends StoreOptions {
  /** The content of each file, by path. */
  files?:
    | Readonly<Record<string, string | Uint8Array>>
    | Iterable<readonly [string, string | Uint8Array]>
    | undefined
}

/** Returns the store behind a vault, after checking its files for changes. */
export function currentStore(vault: Vault): Store {
  const store = storeOf(vault)
  if (!store) throw new TypeError('Expected a vault from `createVault` or `openVault`')
  if (store.source?.freshness) store.source.refresh()
  return store
}

/** Creates a vault in memory. It uses no Node API. */
export function createVault({files = {}, ...options}: MemoryVaultOptions = {}): Vault {
  const vault = vaultOf(new Store(options))
  const entries = Symbol.iterator in files ? files : Object.entries(files)
  for (const [path, content] of entries) vault.set(path, content)
  return vault
}

/** Returns the public interface of a store. */
export function vaultOf(store: Store): Vault {
  const listeners = new Set<(change: Change) => void>()
  let graph: Graph | undefined
  /** During a rename, the changes that it has made so far. */
  let batch: Array<[string, Set<string>]> | undefined

  function pathOf(file: string): string {
    const path = store.locate(file)
    if (!path) throw new Error(`"${file}" is not inside the vault`)
    return path
  }

  function notify(edits: Array<[string, Set<string>]>): void {
    const affected = new Set(edits.flatMap(([, pages]) => [...pages]))
    const change = {
      paths: edits.map(([path]) => path),
      affected: [...affected].filter((path) => store.has(path)).sort(compareText)
    }
    for (const listener of [...listeners]) listener(change)
  }

  const vault: Vault = {
    ...resolverOf(store),
    paths() {
      store.source?.freshness?.checkNames()
      return [...store.paths()].sort(compareText)
    },
    set(file, data) {
      const path = pathOf(file)
      if (!isSkipped(path)) store.put(path, data === undefined ? undefined : {data})
    },
    delete: (file) => store.remove(pathOf(file)),
    rename(from, to) {
      const [source, destination] = [pathOf(from), pathOf(to)]
      if (!store.has(source)) throw new Error(`Cannot rename "${from}": the vault has no such file`)
      if (source === destination) return
      if (store.has(destination)) throw new Error(`Cannot rename "${from}": "${to}" exists`)
      const text = store.textOf(source)?.text
      const edits: typeof batch = []
      batch = edits
      try {
        store.remove(source)
        vault.set(destination, text)
      } finally {
        batch = undefined
      }
      if (edits.length > 0) notify(edits)
    },
    links: (file) => linksOf(store, pathOf(file)),
    backlinks(file) {
      graph ??= new Graph(store)
      return graph.backlinks(pathOf(file))
    },
    complete: (text, context) =>
      complete(currentStore(vault), text, store.locate(context?.from ?? '') ?? ''),
    subscribe(listener) {
      graph ??= new Graph(store)
      graph.onChange = (...edit) => (batch ? batch.push(edit) : notify([edit]))
      listeners.add(listener)
      return () => {
        listeners.delete(listener)
        if (graph && listeners.size === 0) graph.onChange = undefined
      }
    }
  }
  return vault
}
