/** A map from keys to sets, which forgets a key with its last value. Most keys have just one. */
export class SetMap<T> {
  readonly #sets = new Map<string, [T] | Set<T>>()

  get(key: string): Iterable<T> {
    return this.#sets.get(key) ?? []
  }

  get size(): number {
    return this.#sets.size
  }

  keys(): Iterable<string> {
    return this.#sets.keys()
  }

  /** Add the value to the key's set, or remove it. */
  toggle(key: string, value: T, present: boolean): void {
    const set = this.#sets.get(key)
    if (set instanceof Set) {
      if (present) set.add(value)
      else if (set.delete(value) && set.size === 0) this.#sets.delete(key)
    } else if (set?.[0] === value) {
      if (!present) this.#sets.delete(key)
    } else if (present) {
      this.#sets.set(key, set ? new Set([set[0], value]) : [value])
    }
  }
}
