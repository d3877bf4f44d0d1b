/** Remembers the results of some work by a key, but only the latest `size` of them. */
export class Recent<T> {
  readonly #results = new Map<string, T>()
  readonly #size: number

  constructor(size: number) {
    this.#size = size
  }

  get(key: string, work: () => T): T {
    const results = this.#results
    let result = results.get(key)
    if (result === undefined) {
      result = work()
      if (results.size >= this.#size) results.delete(results.keys().next().value as string)
      results.set(key, result)
    }
    return result
  }
}
