import type {Diagnostic} from '@blocklink/core'
import {compareText} from '@blocklink/core/internal'
import {Linker} from '@blocklink/linker/internal'
import {inspect, inspectProperties} from '@blocklink/note/internal'
import {Routes} from '../published/routes.js'
import {allDiagnostics, inOrder, pageOptions} from '../published/view.js'
import {SetMap} from '../set-map.js'
import type {Store} from '../store.js'
import {vaultOf} from '../vault.js'

/** Stands for what no one page finds: URLs that clash, queries, and notes that are private by accident. */
export const wholeSite = ''

/** What `check` finds, kept by the page that found it, so that one page can be checked again. */
export class Checker {
  /** The files whose diagnostics may have changed. Whoever has told the user takes them out. */
  readonly changed: Set<string> = new Set()
  readonly #view: Store
  readonly #linker: Linker
  readonly #found = new Map<string, Diagnostic[]>()
  /** By file, the pages that found something in it: its own, and those that embed it. */
  readonly #finders = new SetMap<string>()

  constructor(view: Store) {
    this.#view = view
    this.#linker = new Linker(pageOptions(vaultOf(view)))
  }

  check(page: string): void {
    this.#set(page, page === wholeSite ? this.#checkSite() : this.#checkPage(page))
  }

  /** Drop what other pages have found in a file that has changed, and give those pages. */
  forget(path: string): string[] {
    const pages = [...this.#finders.get(path)]
    for (const page of pages.filter((one) => one !== wholeSite && one !== path))
      this.#set(page, this.#found.get(page)?.filter((diagnostic) => diagnostic.path !== path) ?? [])
    return pages
  }

  /** The pages with a link that leads nowhere, for which a change to any note may give another hint. */
  pagesWithHints(): string[] {
    return [...this.#found].flatMap(([page, list]) => (list.some(hasHint) ? page : []))
  }

  hasHints(page: string): boolean {
    return this.#found.get(page)?.some(hasHint) === true
  }

  diagnosticsIn(path: string): Diagnostic[] {
    // Two pages may word one problem differently, and in `check` the last has its way.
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
