import type {FrontMatter} from '@blocklink/core'

/** A key's value. To Hugo its letter case does not count. */
export function fieldOf(data: FrontMatter, key: string): unknown {
  return Object.entries(data).find(([other]) => other.toLowerCase() === key)?.[1]
}

/** A key's value as text, if it has any. */
export function textOf(data: FrontMatter, key: string): string | undefined {
  return listOf([fieldOf(data, key)])[0]
}

/** The names in a list, or in a string with commas. */
export function listOf(value: unknown): string[] {
  return (typeof value === 'string' ? value.split(',') : [value].flat())
    .filter((entry) => typeof entry === 'string' || typeof entry === 'number')
    .map((entry) => String(entry).trim())
    .filter(Boolean)
}
