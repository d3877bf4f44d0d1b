/**
 * Pages that are rendered in one go, each once, need not each look at the same files. A batch ends
 * when the program waits for anything, renders a page again, or has run for a moment.
 */
export class Batch {
  readonly #pages = new Set<string | undefined>()
  readonly #seen = new Set<string>()
  #end = 0

  open(page: string | undefined): void {
    if (this.#pages.has(page) || performance.now() > this.#end) this.#clear()
    if (this.#pages.size === 0) {
      this.#end = performance.now() + 200
      queueMicrotask(() => this.#clear())
    }
    this.#pages.add(page)
  }

  /** Whether this is the first time in the batch that `key` comes up. */
  isFirst(key: string): boolean {
    if (this.#seen.has(key)) return false
    if (this.#pages.size > 0) this.#seen.add(key)
    return true
  }

  #clear(): void {
    this.#pages.clear()
    this.#seen.clear()
  }
}
