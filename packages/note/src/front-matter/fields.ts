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

/** Whether a key is set to `flag`, quoted or not, in the words of YAML 1.1 too. */
export function isSet(data: FrontMatter, key: string, flag: boolean): boolean {
  const words = flag ? /^(?:true|yes|on|1)(?:\s*%%|$)/i : /^(?:false|no|off|0)(?:\s*%%|$)/i
  return valuesOf(data, key).some(
    (value) => (isName(value) || typeof value === 'boolean') && words.test(String(value).trim())
  )
}

/** Whether a note's data has one of the flags that keep it private. */
export function isMarkedPrivate(data: FrontMatter, dgPublish = true): boolean {
  if (dgPublish && isSet(data, 'dg-publish', false)) return true
  return isSet(data, 'publish', false) || isSet(data, 'draft', true) || isSet(data, 'private', true)
}

/** The key of a private flag whose value goes on, as when a fence that is too long has joined it. */
export function garbledFlag(data: FrontMatter): string | undefined {
  return Object.keys(data).find((key) => {
    if (!/^(?:(?:dg-)?publish|draft|private)$/i.test(key)) return false
    const word =
      typeof data[key] === 'string' && /^[a-z]+(?=[\s,;#]|[-+.]{2})/i.exec(data[key])?.[0]
    return Boolean(word) && word !== data[key] && isMarkedPrivate({[key]: word})
  })
}

function isName(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number'
}
