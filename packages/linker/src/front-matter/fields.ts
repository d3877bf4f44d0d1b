import type {FrontMatter} from '@blocklink/core'

/** Returns the values of some keys, which are given in lower case and matched in any case. */
export function valuesOf(data: FrontMatter, ...keys: string[]): unknown[] {
  const values = []
  for (const key in data) if (keys.includes(key.toLowerCase())) values.push(data[key])
  return values
}

/** Returns a key's value as text, unless it is empty or not a string or number. */
export function textOf(data: FrontMatter, key: string): string | undefined {
  const [value] = valuesOf(data, key)
  return (isName(value) && String(value).trim()) || undefined
}

/** Returns the entries of the keys' lists. A string counts as a comma-separated list. */
export function listOf(data: FrontMatter, ...keys: string[]): string[] {
  return valuesOf(data, ...keys)
    .flatMap((value) => (typeof value === 'string' ? value.split(',') : value))
    .filter((value) => isName(value) || typeof value === 'boolean')
    .map((value) => String(value).trim())
    .filter(Boolean)
}

export function isName(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number'
}
