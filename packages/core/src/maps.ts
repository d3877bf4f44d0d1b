/** A `Map`, a `WeakMap` or a `Slot`. */
interface Cache<K, V> {
  get(key: K): V | undefined
  set(key: K, value: V): unknown
}

/** Returns the value for a key. If there is none, it is created and stored first. */
export function ensure<K, V>(cache: Cache<K, V>, key: K, create: () => NoInfer<V>): V {
  let value = cache.get(key)
  if (value === undefined) {
    value = create()
    cache.set(key, value)
  }
  return value
}

/** Adds a value to the list that a map has for a key. */
export function addTo<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  ensure(map, key, () => []).push(value)
}

/** A map that has at most `limit` entries, and drops the least recently used one first. */
export class RecentMap<K, V> extends Map<K, V> {
  readonly #limit: number

  constructor(limit: number) {
    super()
    this.#limit = limit
  }

  override get(key: K): V | undefined {
    const value = super.get(key)
    if (this.delete(key)) super.set(key, value as V)
    return value
  }

  override set(key: K, value: V): this {
    super.set(key, value)
    if (this.size > this.#limit) this.delete(this.keys().next().value as K)
    return this
  }
}
