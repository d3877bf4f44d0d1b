import type {Diagnostic} from '@blocklink/core'
import {compareText, mayHoldMarker} from '@blocklink/core/internal'
import {textOf} from '@blocklink/linker/internal'
import {allDiagnostics, leftOutOf, Routes, type Store} from '@blocklink/vault/internal'
import {hashOf} from '../hash.js'

/**
 * A snapshot of what names resolve to: the vault's files, with their aliases, URLs and privacy. Few edits
 * change it.
 */
export class Names {
  /** The URLs of the published notes, in code point order of their paths. */
  readonly urls: Map<string, string>
  readonly formerUrls: Routes['formerUrls']
  /** A hash of the whole snapshot. */
  readonly key: string
  /** The problems that belong to no page. */
  readonly diagnostics: Diagnostic[]
  readonly leftOut: ReturnType<typeof leftOutOf>
  readonly #store: Store
  readonly #privacyFiles: string
  readonly #states: Map<string, string>

  constructor(store: Store) {
    const routes = new Routes(store)
    const paths = [...store.paths()].sort(compareText)
    this.#store = store
    this.#privacyFiles = privacyFilesOf(store)
    this.urls = routes.urls
    this.formerUrls = routes.formerUrls
    this.diagnostics = allDiagnostics(store, routes, [])
    this.leftOut = leftOutOf(store)
    this.#states = new Map(paths.map((path) => [path, this.#stateOf(path)]))
    this.key = hashOf([...this.#states.values()].join())
  }

  /** Returns true if the changes to these files left every name, URL, alias and private flag the same. */
  areValidAfter(changed: Iterable<string>): boolean {
    return (
      this.#privacyFiles === privacyFilesOf(this.#store) &&
      [...changed].every(
        (path) =>
          this.#states.get(path) === (this.#store.has(path) ? this.#stateOf(path) : undefined)
      )
    )
  }

  #stateOf(path: string): string {
    const store = this.#store
    const reason = store.whyUnpublished(path)
    const note = reason ? store.note(path) : store.top(path)
    const permalink = note && textOf(note.frontMatter, 'permalink')
    // A note without a page still has diagnostics, and its block ids can suppress a suggestion of another note.
    const unseen = reason &&
      note && [note.diagnostics, mayHoldMarker(note.text) && [...note.targets.ids]]
    const urls = !reason && [store.wantedUrl(path), store.target(path).url]
    return JSON.stringify([path, reason, urls, permalink, note?.aliases, unseen])
  }
}

function privacyFilesOf({source}: Store): string {
  return JSON.stringify([...(source?.privacyFiles ?? [])])
}
