// Parses a query's YAML. Anything unknown is a mistake, since skipping part of a filter would list notes that the
// author meant to leave out.
import {load} from 'js-yaml'
import {Mistake, unknown} from '../mistake.js'
import {checkField, isMarkdownField, labelOf} from './fields.js'

export interface Query {
  filter: Filter
  columns: Column[]
  sort: {field: string; isDescending: boolean} | undefined
  offset: number
  limit: number
  format: (typeof formats)[number]
}

export interface Column {
  field: string
  label: string
  /** True if the field's values link to their notes. */
  link: boolean
}

/** `linked` is either of the two kinds of link. */
export type Filter =
  | {kind: 'and' | 'or'; filters: Filter[]}
  | {kind: 'not'; filter: Filter}
  | {kind: (typeof tests)[number] | 'linked'; value: string}

const keys = ['filter', 'select', 'sort', 'limit', 'offset', 'format', 'name', 'description']
const tests = ['tag', 'type', 'path', 'title', 'links_to', 'links_from', 'jexl'] as const
const formats = ['list', 'table', 'count'] as const
/** YAML's aliases can make a filter of any size, or one that contains itself. */
const maxFilters = 500

type Mapping = Record<string, unknown>

export function readYaml(source: string): Mapping {
  let data: unknown
  try {
    data = source.trim() ? load(source) : undefined
  } catch (error) {
    throw new Mistake(`Its YAML is wrong: ${(error as Error).message.split('\n')[0]}`)
  }
  if (!isMapping(data)) throw new Mistake('It has no keys', 'Write one such as `filter: "#tag"`')
  return data
}

export function parseQuery(data: Mapping): Query {
  checkKeys(data, 'key', keys)
  const selected = 'select' in data ? listOf('select', data.select).map(columnOf) : undefined
  const isTable = selected !== undefined && selected.length > 1
  const written = 'format' in data ? textOf('format', data.format) : isTable ? 'table' : 'list'
  const format = formats.find((one) => one === written)
  if (!format) throw unknown('format', written, formats)
  return {
    filter: filterOf('filter' in data ? data.filter : '*', {left: maxFilters}),
    columns: selected ?? (format === 'table' ? ['title', 'path'] : ['title']).map(columnOf),
    sort: 'sort' in data ? sortOf(textOf('sort', data.sort)) : undefined,
    offset: 'offset' in data ? countOf('offset', data.offset, 0) : 0,
    limit: 'limit' in data ? countOf('limit', data.limit, 1) : Infinity,
    format
  }
}

function filterOf(written: unknown, budget: {left: number}): Filter {
  if (budget.left-- === 0) throw new Mistake(`It has more than ${maxFilters} filters`)
  if (typeof written === 'string') return shorthandOf(written.trim())
  if (!isMapping(written)) {
    throw new Mistake(
      'A filter must be a text or have keys',
      'Put "#tag" and "[[note]]" in quotes, or YAML takes them for a comment and a list'
    )
  }
  checkKeys(written, 'filter', [...tests, 'and', 'or', 'not'])
  const filters = Object.entries(written).map(([kind, value]): Filter => {
    if (kind === 'not') return {kind, filter: filterOf(value, budget)}
    if (kind === 'and' || kind === 'or')
      return {kind, filters: listOf(kind, value).map((one) => filterOf(one, budget))}
    return {kind: kind as (typeof tests)[number], value: textOf(kind, value)}
  })
  return {kind: 'and', filters}
}

function shorthandOf(text: string): Filter {
  if (text === '*') return {kind: 'and', filters: []}
  if (/^#\S+$/.test(text)) return {kind: 'tag', value: text}
  if (/^\[\[.+\]\]$/.test(text)) return {kind: 'linked', value: text}
  if (/^\/.+\/$/.test(text)) return {kind: 'path', value: text.slice(1, -1)}
  throw new Mistake(`"${text}" is no filter`, 'Write "#tag", "[[note]]", "/regex/" or "*"')
}

function columnOf(entry: unknown): Column {
  const written = isMapping(entry) ? entry : {field: entry}
  checkKeys(written, 'key of a column', ['field', 'label', 'link'])
  const field = checkField(textOf('field', written.field))
  const {label = labelOf(field), link = field === 'title'} = written
  if (typeof link !== 'boolean') throw new Mistake('"link" must be true or false')
  return {field, label: label === '' ? label : textOf('label', label), link}
}

function sortOf(text: string): Query['sort'] {
  const [, field, direction = ''] = /^(\S+|properties\.[^,]+?)(?:\s+(asc|desc))?$/i.exec(text) ?? []
  if (!field) throw new Mistake('"sort" must be one field, and then ASC or DESC')
  if (isMarkdownField(field)) throw new Mistake(`Notes cannot be sorted by "${field}"`)
  return {field: checkField(field), isDescending: direction.toLowerCase() === 'desc'}
}

function isMapping(value: unknown): value is Mapping {
  return Object(value) === value && !Array.isArray(value) && Object.keys(value as object).length > 0
}

function checkKeys(mapping: Mapping, kind: string, known: string[]): void {
  const stray = Object.keys(mapping).find((key) => !known.includes(key))
  if (stray !== undefined) throw unknown(kind, stray, known)
}

function textOf(key: string, value: unknown): string {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : ''
  if (text) return text
  throw new Mistake(`"${key}" must be a text`, 'Put it in quotes if it starts with # or [')
}

function listOf(key: string, value: unknown): unknown[] {
  if (Array.isArray(value) && value.length > 0) return value
  throw new Mistake(`"${key}" must be a list that is not empty`)
}

function countOf(key: string, value: unknown, least: number): number {
  if (Number.isInteger(value) && Number(value) >= least) return Number(value)
  throw new Mistake(`"${key}" must be a whole number, ${least} or more`)
}
