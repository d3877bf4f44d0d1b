/** Returns a function that computes a value on its first call, and returns the same value afterwards. */
export function once<T>(work: () => T): () => T {
  let result: [T] | undefined
  return () => {
    result ??= [work()]
    return result[0]
  }
}

/**
 * Returns a function that adds a field to an object. The field's value is computed when it is first read. All objects
 * share one getter, which lets V8 store them compactly.
 */
export function lazyField<T extends object, K extends string, V>(
  key: K,
  work: (object: T) => V
): <U extends T>(object: U) => U & Record<K, V> {
  function set(this: T, value: V): V {
    Object.defineProperty(this, key, {value, writable: true})
    return value
  }
  function get(this: T): V {
    return set.call(this, work(this))
  }
  const field = {enumerable: true, configurable: true, get, set}
  return <U extends T>(object: U) => Object.defineProperty(object, key, field) as U & Record<K, V>
}
