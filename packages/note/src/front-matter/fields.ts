import type {FrontMatter} from '@blocklink/core'

/** The values of some keys, whatever their letter case. */
export function valuesOf(data: FrontMatter, ...keys: string[]): unknown[] {
  const values = []
  for (const key in data) if (keys.includes(key.toLowerCase())) values.push(data[key])
  return values
}

/** A key's value as text, if it has any. */
export function textOf(data: FrontMatter, key: string): string | undefined {
  const [value] = valuesOf(data, key)
  return (isName(value) && String(value).trim()) || undefined
}

/** The entries of a list, or of a string with commas. */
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
