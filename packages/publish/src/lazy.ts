/** A function that does its work at the first call, and then gives the same again. */
export function once<T>(work: () => T): () => T {
  let result: [T] | undefined
  return () => {
    result ??= [work()]
    return result[0]
  }
}

/** Give an object a field whose value is worked out when it is first read. */
export function withLazy<T extends object, K extends string, V>(
  object: T,
  key: K,
  work: () => V
): T & Record<K, V> {
  const set = (value: V): V => {
    Object.defineProperty(object, key, {value, writable: true})
    return value
  }
  const field = {enumerable: true, configurable: true, get: () => set(work()), set}
  return Object.defineProperty(object, key, field) as T & Record<K, V>
}
