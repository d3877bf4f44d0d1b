import {isDeepStrictEqual} from 'node:util'
import type {Diagnostic} from '@blocklink/core'
import {folderOf, isNotePath} from '@blocklink/core/internal'
import {isSkipped, textOf} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import {catchUp} from '../disk/catch-up.js'
import {settingsOrError} from '../disk/settings.js'
import {DiskSource} from '../disk/source.js'
import {isFolder} from '../disk/stamp.js'
import type {Changes, VaultWatcher} from '../disk/watch.js'
import {checkForEditor} from '../disk/write/editor.js'
import {danglingLinks} from '../disk/write/side-effects.js'
import type {Plan} from '../edit/plan.js'
import {Graph} from '../graph.js'
import type {PrivacyFile} from '../privacy/rule.js'
import {commandOptions, publishedView} from '../published/view.js'
import {type Settings, withSettings} from '../settings/settings.js'
import {type Edit, Store, type StoreHooks} from '../store.js'
import {type Vault, vaultOf} from '../vault.js'
import {Checker, wholeSite} from './checker.js'
import {Finder} from './finder.js'

/** This many notes can be indexed without a noticeable delay. */
const fewNotes = 300
/** Matches any note that may have a query, a base or a canvas. */
const mayHaveQuery = /foam-query|dataview|(?:```|~~~) *base|\.(?:base|canvas)\b|` ?\$?=/i

/**
 * A vault that is open in an editor. A change only marks what is out of date. `step` then updates one note at a
 * time, so that the caller can answer the editor's requests in between.
 */
export class Session {
  /** The notes as they are written. The editor's buffers override the files on disk. */
  readonly store: Store
  readonly vault: Vault
  /** The notes as they are published. */
  readonly view: Store
  readonly graph: Graph
  readonly finder: Finder
  readonly checker: Checker
  /** The vault's settings, or why they cannot be read. */
  readonly settings: Settings | string | undefined
  readonly #root: string | undefined
  readonly #source: DiskSource | undefined
  readonly #privacyFiles: ReadonlyMap<string, PrivacyFile>
  readonly #unindexed: Set<string>
  readonly #unchecked: Set<string>
  /** The block ids that were added or removed since suggestions were updated, or `true` after any change to names. */
  #changedNames: Set<string> | true = new Set()
  #isSiteStale = true

  /** Without a folder on disk, the session has only the notes that the editor sends. */
  constructor(root: string | undefined, hooks: StoreHooks) {
    const settings = root && isFolder(root) ? settingsOrError(root) : undefined
    const options = {...commandOptions, ...hooks, templates: []}
    this.settings = settings
    this.store = new Store(typeof settings === 'object' ? withSettings(options, settings) : options)
    this.#source = root && settings ? new DiskSource(root, this.store, false) : undefined
    this.#root = root
    this.#privacyFiles = new Map(this.#source?.privacyFiles)
    this.store.source = this.#source
    this.vault = vaultOf(this.store)
    this.view = publishedView(this.store)
    this.store.view = this.view
    this.graph = new Graph(this.view, [])
    this.finder = new Finder(this.view)
    this.checker = new Checker(this.view)
    this.#unindexed = new Set([...this.store.paths()].filter(isNotePath))
    this.#unchecked = new Set(this.#unindexed)

    this.graph.onChange = (_, affected) => this.#recheck(affected)
    this.store.observer = (edit, commit) => this.#observe(edit, commit)
  }

  /** Returns true if a path can be that of a note, and so is neither hidden nor in Blocklink's own output. */
  takes(path: string): boolean {
    for (let folder = folderOf(path); folder && !this.store.has(path); folder = folderOf(folder))
      if (this.#source?.hidden.exists(`${folder}/.blocklink.json`)) return false
    return isNotePath(path) && !isSkipped(path)
  }

  /** Uses the editor's text for a note until it is closed. */
  open(path: string, text: string): void {
    this.#source?.held.add(path)
    this.store.put(path, {data: text})
  }

  close(path: string): void {
    if (this.#source) this.#source.release(path)
    else this.store.remove(path)
  }

  /** Applies the changes that a watcher has reported, and updates the folders that it watches. */
  reread(watcher: VaultWatcher, changes: Changes = {files: [], isComplete: true}): void {
    if (this.#source) {
      for (const path of catchUp(this.store, watcher, changes))
        if (!isNotePath(path) && this.store.has(path)) this.store.put(path)
    } else if (this.#root) watcher.set({folders: [], roots: [this.#root], files: []})
  }

  /** True if the settings on disk have changed since the session was opened, or its folder has appeared. */
  get isOutdated(): boolean {
    const source = this.#source
    if (!source) return this.#root !== undefined && isFolder(this.#root)
    return (
      !isDeepStrictEqual(settingsOrError(source.root), this.settings) ||
      !isDeepStrictEqual(source.privacyFiles, this.#privacyFiles)
    )
  }

  /** Returns a plan that an editor can safely apply. Throws an `EditError` if the files on disk do not allow it. */
  checked<T extends Plan>(plan: T): T & {newFolders: string[]} {
    return this.#source ? checkForEditor(this.#source, plan) : {...plan, newFolders: []}
  }

  /** Returns a warning for each symbolic link that some moves would break. */
  danglingLinks(moves: Array<{path: string; moveTo: string}>): string[] {
    const changes = moves.map((move) => ({...move, before: undefined, edits: []}))
    return this.#source ? danglingLinks(this.#source, {changes}) : []
  }

  get isIndexed(): boolean {
    return this.#unindexed.size === 0
  }

  /** Indexes the remaining notes now, if there are few. */
  catchUp(): void {
    if (this.#unindexed.size <= fewNotes) for (const path of this.#unindexed) this.#index(path)
  }

  /** Does the next small piece of work. Returns false if there was none. */
  step(): boolean {
    const [unindexed] = this.#unindexed
    const [unchecked] = unindexed === undefined ? this.#unchecked : []
    if (unindexed !== undefined) this.#index(unindexed)
    else if (unchecked !== undefined) this.check(unchecked)
    else if (this.#changedNames === true || this.#changedNames.size > 0) this.#renewHints()
    else if (this.#isSiteStale) this.check(wholeSite)
    else return false
    return true
  }

  check(page: string): void {
    if (page === wholeSite) this.#isSiteStale = false
    // Until all notes are indexed, the graph cannot tell when a page must be checked again.
    if (this.isIndexed) this.#unchecked.delete(page)
    this.checker.check(page)
  }

  /** Returns true if a page's diagnostics may be out of date. */
  isUnchecked(page: string): boolean {
    return this.#unchecked.has(page)
  }

  diagnosticsIn(path: string): Diagnostic[] {
    const ignored = typeof this.settings === 'object' ? this.settings.config.ignore : []
    return this.checker.diagnosticsIn(path).filter(({code}) => !ignored?.includes(code))
  }

  #index(path: string): void {
    this.#unindexed.delete(path)
    this.graph.add(path)
    this.finder.update(path)
  }

  #recheck(pages: Iterable<string>): void {
    for (const page of pages) if (page !== wholeSite) this.#unchecked.add(page)
  }

  #renewHints(): void {
    const {checker} = this
    const changed = this.#changedNames
    this.#changedNames = new Set()
    this.#recheck(
      changed === true
        ? checker.pagesWithHints()
        : [...changed]
            .flatMap((id) => [...this.finder.holding([id])].map(({path}) => path))
            .filter((path) => checker.hasHints(path))
    )
  }

  #observe({path, structural}: Edit, commit: () => void): void {
    const {view} = this
    const before = view.note(path)
    const known = this.#siteFactsOf(before)
    commit()
    if (this.store.has(path)) view.put(path)
    else view.remove(path)
    const after = view.note(path)

    this.#unindexed.add(path)
    // A suggestion or an id in raw HTML can affect a link even if the note's outline stays the same.
    this.#recheck([path, ...this.checker.forget(path), ...this.graph.linkersOf(path)])
    if (structural || known !== this.#siteFactsOf(after)) {
      this.#changedNames = true
      this.#isSiteStale = true
    }
    this.#isSiteStale ||= this.checker.hasQueries || mayHaveQuery.test(after?.text ?? '')
    const [old, now] = [before?.targets.ids, after?.targets.ids]
    for (const id of [...(old ?? []), ...(now ?? [])])
      if (this.#changedNames !== true && old?.has(id) !== now?.has(id)) this.#changedNames.add(id)
  }

  /** Returns everything about a note that may affect notes which do not link to it. */
  #siteFactsOf(note: Note | undefined): string {
    if (!note) return ''
    const isPrivate = this.view.isPrivate(note.path)
    return JSON.stringify([
      isPrivate && note.diagnostics,
      note.aliases,
      textOf(note.frontMatter, 'permalink')
    ])
  }
}
