import {ensure} from '@blocklink/core/internal'
import type {Page, Site} from '../types.js'

type Dated = Pick<Page, 'frontMatter'>

/** The keys of a note's two dates. A key may have a space, a hyphen, an underscore or nothing between its words. */
const keys: Record<'created' | 'updated', string[]> = {
  created: [
    'date',
    'published',
    'created',
    'datecreated',
    'createddate',
    'createdat',
    'creationdate'
  ],
  updated: [
    'updated',
    'modified',
    'lastmod',
    'datemodified',
    'dateupdated',
    'lastmodified',
    'lastupdated',
    'updatedat'
  ]
}
const months = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']

export interface NoteDate {
  key: string
  /** The day as the author wrote it, as `YYYY-MM-DD`. */
  day: string
  /** The moment in ISO form. A time without a zone is UTC, so that all machines build the same. */
  time: string
}

/** Returns the date on which a note was created or last changed, if its front matter has a valid one. */
export function dateOf({frontMatter}: Dated, kind: keyof typeof keys): NoteDate | undefined {
  const rankOf = (key: string): number =>
    keys[kind].indexOf(key.toLowerCase().replace(/[ _-]/g, ''))
  const found = Object.keys(frontMatter).filter((key) => rankOf(key) >= 0)
  for (const key of found.sort((left, right) => rankOf(left) - rankOf(right))) {
    const value = frontMatter[key]
    const date = parseDate(value instanceof Date ? value.toISOString() : String(value))
    if (date) return {key, ...date}
  }
  return undefined
}

function parseDate(written: string): Omit<NoteDate, 'key'> | undefined {
  const [, date, time = '00:00', zone = 'Z'] =
    /^(\d{4}[-/]\d\d[-/]\d\d)(?:[T ](\d\d:\d\d(?::[\d.]+)?) ?(Z|[-+][\d:]+)?)?(?!\d)/.exec(
      isoOf(written.trim().replace(/^\[\[/, ''))
    ) ?? []
  const day = date?.replaceAll('/', '-')
  const moment = new Date(`${day}T${time}${zone}`).toJSON()
  // `Date` turns 30 February into a day of March.
  return day && moment && new Date(day).toJSON().startsWith(day) ? {day, time: moment} : undefined
}

/** Converts a date with an English month, such as `Monday, March 4th 2024` or `4 March 2024`. Others stay. */
function isoOf(text: string): string {
  const [, before, name = '', after, year] =
    /^(?:[a-z]+day,? )?(?:(\d\d?)[a-z]{0,2} )?([a-z]{3})[a-z]*\.?,? (?:(\d\d?)[a-z]{0,2},? )?(\d{4})\b/i.exec(
      text
    ) ?? []
  const month = months.indexOf(name.toLowerCase()) + 1
  const day = before ?? after
  return month && day
    ? [year, month, day].map((part) => String(part).padStart(2, '0')).join('-')
    : text
}

/** Returns true if a page shows a key's value as one of its dates. */
export function showsDate(note: Dated, key: string): boolean {
  return dateOf(note, 'created')?.key === key || dateOf(note, 'updated')?.key === key
}

const formats = new Map<string, Intl.DateTimeFormat>()

export function timeHtml({lang = 'en'}: Site, {day}: NoteDate): string {
  const format = ensure(
    formats,
    lang,
    () => new Intl.DateTimeFormat(lang, {dateStyle: 'medium', timeZone: 'UTC'})
  )
  return `<time datetime="${day}">${format.format(new Date(day))}</time>`
}
