import type {Diagnostic} from '@blocklink/core'
import {compareText, mayHoldMarker} from '@blocklink/core/internal'
import {textOf} from '@blocklink/linker/internal'
import {allDiagnostics, leftOutOf, Routes, type Store} from '@blocklink/vault/internal'
import {hashOf} from '../hash.js'

/** Where names lead in a vault: its files, with their aliases, URLs and privacy. Most edits change none of that. */
export class Names {
  /** The URLs of the published notes, in code point order of their paths. */
  readonly urls: Map<string, string>
  /** Stands for all of it. */
  readonly key: string
  /** The problems that belong to no page. */
  readonly diagnostics: Diagnostic[]
  readonly leftOut: ReturnType<typeof leftOutOf>
  readonly #store: Store
  readonly #privacyFiles: string
  readonly #faces: Map<string, string>

  constructor(store: Store) {
    const routes = new Routes(store)
    const paths = [...store.paths()].sort(compareText)
    this.#store = store
    this.#privacyFiles = privacyFilesOf(store)
    this.urls = routes.urls
    this.diagnostics = allDiagnostics(store, routes, [])
    this.leftOut = leftOutOf(store)
    this.#faces = new Map(paths.map((path) => [path, this.#faceOf(path)]))
    this.key = hashOf([...this.#faces.values()].join())
  }

  /** Whether all of it still holds after a change to these files. */
  holdAfter(changed: Iterable<string>): boolean {
    return (
      this.#privacyFiles === privacyFilesOf(this.#store) &&
      [...changed].every(
        (path) => this.#faces.get(path) === (this.#store.has(path) ? this.#faceOf(path) : undefined)
      )
    )
  }

  #faceOf(path: string): string {
    const store = this.#store
    const reason = store.whyUnpublished(path)
    const note = reason ? store.note(path) : store.top(path)
    const permalink = note && textOf(note.frontMatter, 'permalink')
    // A note with no page has problems all the same, and may keep a hint from naming another that has its block.
    const unseen = reason &&
      note && [note.diagnostics, mayHoldMarker(note.text) && [...note.targets.ids]]
    const urls = !reason && [store.wantedUrl(path), store.target(path).url]
    return JSON.stringify([path, reason, urls, permalink, note?.aliases, unseen])
  }
}

function privacyFilesOf({source}: Store): string {
  return JSON.stringify([...(source?.privacyFiles ?? [])])
}
