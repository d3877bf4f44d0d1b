import {decodeUrl} from '@blocklink/core/internal'
import type {Backlink, Page} from '../../types.js'
import {fieldOf, listOf} from './fields.js'
import type {HugoLocation} from './places.js'

/** Returns a value in a form that Hugo accepts, or undefined to leave it out. */
type Check = (value: unknown) => unknown

const never: Check = () => undefined
const text: Check = (value) => (/^(?:string|number)$/.test(typeof value) ? `${value}` : undefined)
const name: Check = (value) =>
  /^\w[\w /-]*$/.test(`${text(value) ?? ''}`) ? `${value}` : undefined

const map: Check = (value) => (isMap(value) ? value : undefined)
const menu: Check = (value) =>
  isMap(value) ? (Object.values(value).every(isMap) ? value : undefined) : listOf(value)
const pastDate: Check = (value) => (isFuture(date(value)) ? undefined : date(value))

/** The keys that mean something to Hugo. A note may use them for something else. */
const checks: Record<string, Check> = {
  ...each('date lastmod modified', date),
  ...each('publishdate pubdate published', pastDate),
  ...each('description summary linktitle translationkey', text),
  ...each('layout type', name),
  ...each('keywords images videos', listOf),
  ...each('categories series', (value) => listOf(value).filter(isTerm)),
  ...each('menu menus', menu),
  ...each('params sitemap', map),
  weight: (value) => (Number.isSafeInteger(value) ? value : undefined),
  // These keys would hide a page, move it, or change how it is parsed.
  ...each('draft expirydate unpublishdate headless build _build cascade outputs', never),
  ...each('markup kind lang path sites resources', never),
  // These keys are written separately below.
  ...each('title tags slug url aliases blocklink', never)
}

/** Returns the lines of a page's front matter, without anything that could fail Hugo's build or hide the page. */
export function fieldsOf(
  page: Page,
  place: HugoLocation,
  isTaken: (url: string) => boolean
): string {
  const data = new Map<string, unknown>([
    ['title', page.title],
    ...Object.entries(place.address ?? {})
  ])
  const known = new Map<string, unknown>()
  for (const [key, value] of Object.entries(page.frontMatter)) {
    const lower = key.toLowerCase()
    const checked = Object.hasOwn(checks, lower) ? checks[lower]?.(value) : value
    if (checked === undefined || known.has(lower)) continue
    known.set(lower, checked)
    data.set(key, checked)
  }
  // Without a `publishDate`, Hugo uses `date`, and does not build the page until then.
  if (
    isFuture(known.get('date')) &&
    !['publishdate', 'pubdate', 'published'].some((key) => known.has(key))
  )
    data.set('publishDate', '1970-01-01')

  // In Hugo an alias is a redirect, so one that is only another name could replace a page.
  const aliases = listOf(fieldOf(page.frontMatter, 'aliases')).filter(
    (alias) => /^(?:\/[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,59})+\/?$/u.test(alias) && !isTaken(alias)
  )
  const tags = page.tags.filter(isTerm)
  if (aliases.length > 0) data.set('aliases', aliases)
  if (tags.length > 0) data.set('tags', tags)
  return [...data].map(lineOf).join('')
}

/** Returns the line of front matter that Blocklink's partials read. */
export function linksField(
  path: string,
  links: Backlink[],
  refOf: (path: string) => string
): string {
  const backlinks = links.map(({from, to, sentence}) => ({
    ref: refOf(from.path) + fragmentOf(from.url),
    title: from.title,
    sentence,
    target: decodeUrl(fragmentOf(to.url).slice(1))
  }))
  return lineOf(['blocklink', {path, backlinks}])
}

/** The value is written as JSON, which is valid YAML and has unambiguous types. */
function lineOf([key, value]: [string, unknown]): string {
  return `${/^[a-z][\w-]+$/i.test(key) ? key : toJson(key)}: ${toJson(value)}\n`
}

function toJson(value: unknown): string {
  return JSON.stringify(value, (_, part) =>
    typeof part === 'string' ? part.replace(/\p{Surrogate}/gu, '\uFFFD') : part
  ).replace(
    /[\u007F-\u009F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}

function date(value: unknown): string | undefined {
  const written = value instanceof Date ? value.toISOString() : String(text(value))
  const [, day, time, seconds = ':00', zone = ''] =
    /^(\d{4}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):\d\d)(:\d\d(?:\.\d+)?)? ?(Z|[+-]\d\d:?\d\d)?)?$/.exec(
      written
    ) ?? []
  // JavaScript turns 30 February into a day in March.
  if (!day || !new Date(day).toJSON()?.startsWith(day)) return undefined
  const result = time ? `${day}T${time}${seconds}${zone.replace(/(?<=\d\d)(?=\d\d)/, ':')}` : day
  return Number.isNaN(Date.parse(result)) ? undefined : result
}

/** Returns true if a date is in the future in any time zone, since the site's zone is unknown. */
function isFuture(value: unknown): boolean {
  if (typeof value !== 'string') return false
  const margin = /(?:Z|[+-]\d\d:\d\d)$/.test(value) ? 0 : 26 * 3_600_000
  return Date.parse(value) + margin > Date.now()
}

/** Returns true if a tag can be a term, which Hugo uses as a folder's name. */
function isTerm(term: string): boolean {
  return (
    Buffer.byteLength(term) < 240 && term.split('/').every((part) => /[\p{L}\p{Nd}]/u.test(part))
  )
}

function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && !!value && !Array.isArray(value) && !(value instanceof Date)
}

function each(keys: string, check: Check): Record<string, Check> {
  return Object.fromEntries(keys.split(' ').map((key) => [key, check]))
}

function fragmentOf(url: string): string {
  return /#.*/.exec(url)?.[0] ?? ''
}
