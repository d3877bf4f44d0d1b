import type {Diagnostic} from '@blocklink/core'
import {
  compareText,
  fileNameOf,
  fold,
  folderOf,
  mayHoldMarker,
  noteUrl,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {folderOfIndex, textOf} from '@blocklink/linker/internal'
import {
  allDiagnostics,
  isGardenHome,
  leftOutOf,
  Routes,
  type Store
} from '@blocklink/vault/internal'
import {PublishError} from '../error.js'
import type {FilePages} from '../file-pages/index.js'
import {hashOf} from '../hash.js'
import {foldersAbove} from '../output.js'

/**
 * A snapshot of what names resolve to: the vault's files, with their aliases, URLs and privacy. Few edits
 * change it.
 */
export class Names {
  /** The URLs of the published notes, in code point order of their paths. */
  readonly urls: Map<string, string>
  readonly formerUrls: Routes['formerUrls']
  /** The path of each folder's own note, by the folder's path. */
  readonly folderNotes: Map<string, string>
  /** A hash of the whole snapshot. */
  readonly key: string
  /** The problems that belong to no page. */
  readonly diagnostics: Diagnostic[]
  readonly leftOut: ReturnType<typeof leftOutOf>
  readonly #store: Store
  readonly #privacyFiles: string
  readonly #states: Map<string, string>

  constructor(store: Store, filePages: FilePages) {
    const routes = new Routes(store)
    const paths = [...store.paths()].sort(compareText)
    this.#store = store
    this.#privacyFiles = privacyFilesOf(store)
    this.urls = routes.urls
    for (const file of paths) {
      const page = filePages.pageOf(file)
      if (page)
        routes.reserve(page, noteUrl(file.replace(/\.(\w+)$/, '-$1.md'), store.options.base))
    }
    this.formerUrls = routes.formerUrls
    this.folderNotes = folderNotesOf([...routes.urls.keys()])
    const {homePage} = store.options
    if (typeof homePage === 'string' && !this.urls.has(store.find(homePage, '')?.path ?? ''))
      throw new PublishError(`"home" names no published note: "${homePage}"`)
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
    return JSON.stringify([
      path,
      reason,
      urls,
      permalink,
      isGardenHome(note),
      note?.aliases,
      unseen
    ])
  }
}

function privacyFilesOf({source}: Store): string {
  return JSON.stringify([...(source?.privacyFiles ?? [])])
}

/** A folder's note is its index, or else has its name and lies in it or beside it. */
function folderNotesOf(paths: string[]): Map<string, string> {
  const folders = new Set(paths.flatMap(foldersAbove))
  const ranked = new Map<string, [rank: number, path: string]>()
  for (const path of paths) {
    const stem = withoutNoteExtension(path)
    const parent = folderOf(path)
    const isInside = folderOfIndex(path) !== undefined || nameOf(stem) === nameOf(parent)
    const [folder, rank] = isInside ? [parent, Number(/readme$/i.test(stem))] : [stem, 2]
    if (folders.has(folder) && rank < (ranked.get(folder)?.[0] ?? 3))
      ranked.set(folder, [rank, path])
  }
  return new Map(Array.from(ranked, ([folder, [, path]]) => [folder, path]))
}

/** Returns the last part of a path without a number that only orders it, as in `01 - Concepts`. */
function nameOf(path: string): string {
  return fold(fileNameOf(path)).replace(/^\d{1,3}[\s._)-]+(?=\p{L})/u, '')
}
