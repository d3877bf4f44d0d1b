// The variables of Foam's and Obsidian's templates.
import {slugSegment} from '@blocklink/core/internal'
import type {Obsidian} from '../../settings/settings.js'
import {formatDate} from './dates.js'
import {expandSnippet} from './snippet.js'

/** The values for a template's variables. */
export interface Values {
  title: string
  /** The day of a daily note, or otherwise the current time. */
  date: Date
  /** The folder in which the note is created. */
  folder: string
}

/** Returns a placeholder for text from the user, which is later escaped to suit its place in the template. */
export type Mask = (text: string) => string

/** The date formats, by the part of a variable's name after `FOAM_DATE_` or `CURRENT_`. */
const dateParts = new Map(
  Object.entries({
    YEAR: 'YYYY',
    YEAR_SHORT: 'YY',
    MONTH: 'MM',
    MONTH_NAME: 'MMMM',
    MONTH_NAME_SHORT: 'MMM',
    DATE: 'DD',
    DAY_ISO: 'E',
    DAY_NAME: 'dddd',
    DAY_NAME_SHORT: 'ddd',
    WEEK: 'WW',
    WEEK_YEAR: 'GGGG',
    HOUR: 'HH',
    MINUTE: 'mm',
    SECOND: 'ss',
    SECONDS_UNIX: 'X',
    TIMEZONE_OFFSET: 'Z'
  })
)

export function expandFoam(template: string, {title, date, folder}: Values, mask: Mask): string {
  const texts = new Map([
    ['FOAM_TITLE', title],
    ['FOAM_TITLE_SAFE', fileNameFor(title.replace(/[/\\#%&{}<>?*$!'":@+`|=]/g, '-'))],
    ['FOAM_SLUG', slugSegment(title)]
  ])
  return expandSnippet(template, (name, argument, transform) => {
    const text = texts.get(name)
    if (text !== undefined) return mask(transform(text))
    if (name === 'FOAM_CURRENT_DIR') return transform(`/${folder}`)
    if (name === 'FOAM_DATE_FORMAT')
      return transform(formatDate(date, argument ?? 'YYYY-MM-DDTHH:mm:ssZ'))
    if (name === 'UUID') return crypto.randomUUID()
    if (/^(?:(?:FOAM|TM)_SELECTED_TEXT|CLIPBOARD)$/.test(name)) return argument ?? ''
    const [, prefix, part = ''] = /^(FOAM_DATE|CURRENT)_(.*)/.exec(name) ?? []
    const format = dateParts.get(part)
    return format
      ? transform(formatDate(prefix === 'CURRENT' ? new Date() : date, format))
      : argument
  })
}

export function expandObsidian(
  template: string,
  {title, date}: Values,
  mask: Mask,
  formats: Pick<Obsidian, 'dateFormat' | 'timeFormat'> | undefined
): string {
  const {dateFormat = 'YYYY-MM-DD', timeFormat = 'HH:mm'} = formats ?? {}
  return template.replace(
    /\{\{\s*(?:title|(date|time)\s*(?::(.*?))?)\s*\}\}/gi,
    (_, kind?: string, format?: string) =>
      kind
        ? formatDate(
            date,
            format?.trim() || (kind.toLowerCase() === 'date' ? dateFormat : timeFormat)
          )
        : mask(title)
  )
}

/** Turns a title into a name that is valid on every file system and in a wikilink. */
export function fileNameFor(title: string): string {
  const name = title
    .replace(/[\\/:*?"<>|#^[\]]|%%+/g, ' ')
    .replace(/\s+/g, ' ')
    .replace(/^[. ]+|[. ]+$/g, '')
    .replace(/^(?:con|prn|aux|nul|com\d|lpt\d)$/i, '$&_')
  // A file name has at most 255 bytes, including its extension.
  const {read} = new TextEncoder().encodeInto(name, new Uint8Array(200))
  return name.slice(0, read).trimEnd()
}
