import type {Result} from '@blocklink/core'

/** What each page took from the vault when it was last rendered. Pages and uses are files. */
export class Uses {
  readonly #files = new Map<string | undefined, Set<string>>()
  readonly #lacking = new Set<string | undefined>()
  readonly #inThisBuild = new Set<string | undefined>()

  startBuild(): void {
    this.#inThisBuild.clear()
  }

  /** A page may be rendered in several pieces. Filters and shortcodes render some with no page. */
  record(page: string | undefined, {dependencies, diagnostics}: Result): void {
    this.add(page, dependencies)
    if (diagnostics.some(({code}) => code === 'missing-note')) this.#lacking.add(page)
  }

  add(page: string | undefined, dependencies: string[]): void {
    if (!this.#inThisBuild.has(page)) {
      this.#inThisBuild.add(page)
      this.#lacking.delete(page)
      // An incremental build renders only some of the pieces that have no page.
      if (page !== undefined) this.#files.delete(page)
    }
    const files = this.#files.get(page) ?? new Set()
    for (const file of dependencies) files.add(file)
    this.#files.set(page, files)
  }

  of(page: string | undefined): ReadonlySet<string> {
    return this.#files.get(page) ?? new Set()
  }

  /** Whether a page names a note that was not there. */
  lacks(page: string): boolean {
    return this.#lacking.has(page)
  }
}
