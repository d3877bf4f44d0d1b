/** A map from keys to sets, which forgets a key with its last value. */
export class SetMap<T> {
  readonly #sets = new Map<string, Set<T>>()

  get(key: string): Iterable<T> {
    return this.#sets.get(key) ?? []
  }

  /** Add the value to the key's set, or remove it. */
  toggle(key: string, value: T, present: boolean): void {
    const set = this.#sets.get(key)
    if (!present) {
      if (set?.delete(value) && set.size === 0) this.#sets.delete(key)
    } else if (set) {
      set.add(value)
    } else {
      this.#sets.set(key, new Set([value]))
    }
  }
}
