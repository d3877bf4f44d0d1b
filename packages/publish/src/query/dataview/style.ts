import type {Catalog} from '../catalog.js'
import {hasTime, parseDate, parseDuration} from '../values/dates.js'
import {type Style, toText} from '../values/text.js'
import {literal} from '../write/literal.js'

/** Returns how Dataview shows values, with the date formats of its settings. */
export function dataviewStyle(catalog: Catalog): Style {
  catalog.external('settings')
  const {dateFormat = 'MMMM dd, yyyy', timeFormat = 'h:mm a - MMMM dd, yyyy'} =
    catalog.obsidian?.dataview ?? {}
  return {
    empty: '-',
    date: (date) => date.toFormat(hasTime(date) ? timeFormat : dateFormat),
    stacksLists: true,
    rendersMarkdown: true,
    findsLinks: true
  }
}

/** Returns the Markdown for the value of an inline field if it is a date or a duration, which Dataview spells out. */
export function spelledOut(catalog: Catalog, written: string): string | undefined {
  const value = parseDate(written) ?? parseDuration(written)
  return value && literal(toText(value, dataviewStyle(catalog)))
}
