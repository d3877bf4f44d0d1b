import type {Result} from '@blocklink/core'
import {type Note, propertyLabel, propertyLinks} from '@blocklink/note/internal'
import {showsDate} from './dates.js'

/** The keys of front matter that a page shows. */
export type ShownKeys = Record<'properties' | 'cover', readonly string[]>

/** A key of front matter that a page shows. */
export interface Property {
  key: string
  values: Array<{
    text: string
    /** The URL, if the value is a link. It is `null` for a broken link. */
    url?: string | null | undefined
    /** The path of the file that the link resolves to. */
    target?: string | undefined
  }>
}

/**
 * Returns the properties of a note for some keys, in any letter case. `found` has the resolved links of its front
 * matter.
 */
export function propertiesOf(note: Note, shown: ShownKeys, found: Result['links']): Property[] {
  const named = new Set([...shown.properties, ...shown.cover].map((key) => key.toLowerCase()))
  const isOther = (key: string): boolean =>
    !named.has(key.toLowerCase()) &&
    !/^(?:title|tags?|cssclass(?:es)?)$/i.test(key) &&
    !showsDate(note, key)
  const keys = shown.properties.flatMap((key) =>
    key === '*' ? Object.keys(note.frontMatter).filter(isOther) : key
  )
  const links = keys.length > 0 ? propertyLinks(note) : []

  function valuesOf(value: unknown): Property['values'] {
    if (value instanceof Date) return [{text: dateText(value)}]
    if (typeof value === 'object') return Object.values(value ?? {}).flatMap(valuesOf)
    const text = String(value).trim()
    const link = links.find(({scalar}) => scalar.value === value)
    if (!link) return text ? [{text, url: webAddress(text)}] : []
    const {url, target} =
      found.find(({line, column}) => line === link.line && column === link.column) ?? {}
    const label = propertyLabel(link)
    return [
      {
        text: label,
        url: url ?? (link.type === 'markdown' ? webAddress(link.url) : undefined) ?? null,
        target
      }
    ]
  }

  return keys.flatMap((key) => {
    const entries = Object.entries(note.frontMatter).filter(
      ([name]) => name.toLowerCase() === key.toLowerCase()
    )
    const values = entries.flatMap(([, value]) => valuesOf(value))
    return values.length > 0 ? {key, values} : []
  })
}

/** Formats a date in ISO form, without its time if that is midnight. */
export function dateText(date: Date): string {
  return date.toISOString().replace(/T00:00:00\.000Z$/, '')
}

function webAddress(text: string): string | undefined {
  return /^https?:\/\/\S+$/i.test(text) ? text : undefined
}
