import type {Result} from '@blocklink/core'

interface PageUses extends Pick<Result, 'links' | 'diagnostics'> {
  files: Set<string>
}

/** Records the files that each page used when it was last rendered. All paths here are absolute. */
export class Uses {
  readonly #pages = new Map<string | undefined, PageUses>()
  readonly #inThisBuild = new Set<string | undefined>()

  startBuild(): void {
    // An incremental build renders only some of the pieces that have no page, so their uses are kept.
    this.#inThisBuild.clear()
    this.#inThisBuild.add(undefined)
  }

  /** A page may be rendered in several pieces. `page` is undefined for a piece from a filter or a shortcode. */
  record(page: string | undefined, {dependencies, links, diagnostics}: Result): void {
    const uses = this.add(page, dependencies)
    if (page === undefined) return
    uses.links = uses.links.concat(links.filter(({fragment}) => fragment))
    uses.diagnostics = uses.diagnostics.concat(diagnostics)
  }

  add(page: string | undefined, dependencies: string[]): PageUses {
    if (!this.#inThisBuild.has(page)) this.#pages.delete(page)
    this.#inThisBuild.add(page)
    const uses = this.of(page)
    for (const file of dependencies) uses.files.add(file)
    this.#pages.set(page, uses)
    return uses
  }

  of(page: string | undefined): PageUses {
    return this.#pages.get(page) ?? {files: new Set(), links: [], diagnostics: []}
  }
}
