import {valuesOf} from '@blocklink/linker/internal'
import type {Page} from '../types.js'

/** Returns the first ISO date among some keys. A date without a zone is UTC, so that all machines build the same. */
export function dateOf(
  {frontMatter}: Pick<Page, 'frontMatter'>,
  ...keys: string[]
): string | undefined {
  for (const value of keys.flatMap((key) => valuesOf(frontMatter, key))) {
    const text = value instanceof Date ? value.toISOString() : String(value).trim()
    const [, day, time = '00:00', zone = 'Z'] =
      /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::[\d.]+)?) ?(Z|[-+][\d:]+)?)?$/.exec(text) ?? []
    const date = new Date(`${day}T${time}${zone}`).toJSON()
    // `Date` turns 30 February into a day of March.
    if (day && date && new Date(day).toJSON().startsWith(day)) return date
  }
  return undefined
}
