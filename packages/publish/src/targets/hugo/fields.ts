import type {FrontMatter} from '@blocklink/core'

/** Returns a key's value. As in Hugo, the key's letter case is ignored. */
export function fieldOf(data: FrontMatter, key: string): unknown {
  return Object.entries(data).find(([other]) => other.toLowerCase() === key)?.[1]
}

/** Returns a key's value as text, if it has one. */
export function textOf(data: FrontMatter, key: string): string | undefined {
  return listOf([fieldOf(data, key)])[0]
}

/** Returns the names in a list, or in a string with commas. */
export function listOf(value: unknown): string[] {
  return (typeof value === 'string' ? value.split(',') : [value].flat())
    .filter((entry) => typeof entry === 'string' || typeof entry === 'number')
    .map((entry) => String(entry).trim())
    .filter(Boolean)
}
