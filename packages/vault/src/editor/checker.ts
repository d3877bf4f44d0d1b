import type {Diagnostic} from '@blocklink/core'
import {compareText, SetMap} from '@blocklink/core/internal'
import {Linker} from '@blocklink/linker/internal'
import {inspect, inspectProperties} from '@blocklink/note/internal'
import {Routes} from '../published/routes.js'
import {allDiagnostics, inOrder, pageOptions} from '../published/view.js'
import type {Store} from '../store.js'
import {vaultOf} from '../vault.js'

/** The key for problems that belong to no single page: URL clashes, queries, and accidentally private notes. */
export const wholeSite = ''

/** Stores the diagnostics of `check` by the page that found them, so that one page can be checked again. */
export class Checker {
  /** The files whose diagnostics may have changed. The caller removes a file once it has shown them. */
  readonly changed: Set<string> = new Set()
  /** True if a published note may have a query, which a change to any file can affect. */
  hasQueries = false
  readonly #view: Store
  readonly #linker: Linker
  readonly #found = new Map<string, Diagnostic[]>()
  /** For each file, the pages that found a problem in it: its own page, and those that embed it. */
  readonly #finders = new SetMap<string>()

  constructor(view: Store) {
    this.#view = view
    this.#linker = new Linker(pageOptions(vaultOf(view)))
  }

  check(page: string): void {
    this.#set(page, page === wholeSite ? this.#checkSite() : this.#checkPage(page))
  }

  /** Discards what other pages have found in a changed file. Returns those pages. */
  forget(path: string): string[] {
    const pages = [...this.#finders.get(path)]
    for (const page of pages.filter((one) => one !== wholeSite && one !== path))
      this.#set(page, this.#found.get(page)?.filter((diagnostic) => diagnostic.path !== path) ?? [])
    return pages
  }

  /** Returns the pages with a broken link, whose suggestion may change when any note does. */
  pagesWithHints(): string[] {
    return [...this.#found].flatMap(([page, list]) => (list.some(hasHint) ? page : []))
  }

  hasHints(page: string): boolean {
    return this.#found.get(page)?.some(hasHint) === true
  }

  diagnosticsIn(path: string): Diagnostic[] {
    // Two pages may describe one problem differently. As in `check`, the last one wins.
    const found = [...this.#finders.get(path)]
      .sort(compareText)
      .flatMap((page) => this.#found.get(page) ?? [])
    return inOrder(found.filter((diagnostic) => diagnostic.path === path))
  }

  #checkPage(path: string): Diagnostic[] {
    const view = this.#view
    const note = view.note(path)
    if (!note || view.isPrivate(path)) return []
    return [
      ...(view.options.checkNote?.(note) ?? []),
      ...inspect(this.#linker, note).diagnostics,
      ...inspectProperties(this.#linker, note).diagnostics
    ]
  }

  #checkSite(): Diagnostic[] {
    const view = this.#view
    const routes = new Routes(view)
    const queries = view.options.checkQueries?.(this.#linker.options, [...routes.urls.keys()])
    this.hasQueries = queries !== undefined
    return allDiagnostics(view, routes, [queries ?? []])
  }

  #set(page: string, diagnostics: Diagnostic[]): void {
    for (const [list, present] of [
      [this.#found.get(page) ?? [], false],
      [diagnostics, true]
    ] as const) {
      for (const {path} of list) {
        this.#finders.toggle(path, page, present)
        this.changed.add(path)
      }
    }
    if (diagnostics.length > 0) this.#found.set(page, diagnostics)
    else this.#found.delete(page)
  }
}

function hasHint({code}: Diagnostic): boolean {
  return code === 'missing-note' || code === 'missing-block'
}
