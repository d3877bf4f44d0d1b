import type {PageData} from './eleventy.js'

/**
 * Returns the privacy flags that `eleventyComputed` will set, as far as they can be known in advance. Flags from
 * template strings, and those that need collections, cannot.
 */
export async function computedFlags(data: PageData): Promise<Record<string, unknown>> {
  const computed = (data.eleventyComputed ?? {}) as Record<string, unknown>

  function compute(key: string, outer: string[]): unknown {
    const value = computed[key]
    if (typeof value === 'string' && /\{[{%]/.test(value)) throw new Error('It is a template')
    if (typeof value !== 'function') return value
    const get = (_: PageData, name: string): unknown => {
      if (name === 'collections') throw new Error('They are not there yet')
      if (!Object.hasOwn(computed, name) || [key, ...outer].includes(name)) return data[name]
      const inner = compute(name, [key, ...outer])
      if (!(inner instanceof Promise)) return inner
      inner.catch(() => {})
      throw new Error('It cannot be waited for')
    }
    return value(new Proxy(data, {get}))
  }

  const flags: Record<string, unknown> = {}
  for (const key of Object.keys(computed).filter((name) =>
    /^(?:(?:dg-)?publish|draft|private)$/i.test(name)
  )) {
    try {
      flags[key] = await compute(key, [])
    } catch {
      // The computed data is checked again before a page is written.
    }
  }
  return flags
}
