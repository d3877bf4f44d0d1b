import {fold, parseReference} from '@blocklink/core/internal'
import {compareLabels} from '../../features/html.js'
import type {Catalog} from '../catalog.js'
import {patternOf, stoppable} from '../limits.js'
import {Mistake} from '../mistake.js'
import {fieldOf} from './fields.js'
import {testJexl} from './jexl.js'
import type {Filter, Query} from './parse.js'

/** Returns the paths of the notes that a query finds, in its order. `current` is the note that contains the query. */
export function runQuery(query: Query, catalog: Catalog, current: string | undefined): string[] {
  const {filter, sort, offset, limit} = query
  const matches = test(filter, catalog, current)
  const rows = catalog.paths
    .filter((_, index) => matches[index])
    .map((path) => ({path, key: sort && fieldOf(catalog, path, sort.field)}))
  // Without this test, a mistyped direction would count as a part of the key.
  if (
    sort?.field.includes(' ') &&
    catalog.paths.every((path) => fieldOf(catalog, path, sort.field) === undefined)
  )
    throw new Mistake(
      '"sort" must be one field, and then ASC or DESC',
      `No note has "${sort.field}"`
    )
  // The notes that lack the field come last in either direction.
  rows.sort(
    ({key: left}, {key: right}) =>
      Number(left === undefined) - Number(right === undefined) ||
      compareValues(left, right) * (sort?.isDescending ? -1 : 1)
  )
  return rows.slice(offset, offset + limit).map(({path}) => path)
}

function compareValues(left: unknown, right: unknown): number {
  const isNumber = (value: unknown): boolean =>
    typeof value === 'number' || (typeof value === 'string' && /^-?\d+(?:\.\d+)?$/.test(value))
  if (isNumber(left) && isNumber(right)) return Number(left) - Number(right)
  const textOf = (value: unknown): string =>
    typeof value === 'string' ? value : (JSON.stringify(value) ?? '')
  return left === right ? 0 : compareLabels(textOf(left), textOf(right))
}

/** Returns whether a filter matches, for each published note. Every part is evaluated, so that any mistake is found. */
function test(filter: Filter, catalog: Catalog, current: string | undefined): boolean[] {
  const {paths} = catalog
  switch (filter.kind) {
    case 'and':
    case 'or': {
      const parts = filter.filters.map((one) => test(one, catalog, current))
      const method = filter.kind === 'and' ? 'every' : 'some'
      return paths.map((_, index) => parts[method]((matches) => matches[index]))
    }
    case 'not':
      return test(filter.filter, catalog, current).map((matches) => !matches)
    case 'tag': {
      const wanted = fold(filter.value.replace(/^#/, ''))
      return paths.map((path) => catalog.tagsOf(path).some((tag) => fold(tag) === wanted))
    }
    case 'type':
      return paths.map((path) => fieldOf(catalog, path, 'type') === filter.value)
    case 'path':
    case 'title': {
      const pattern = filterPattern(filter.kind, filter.value)
      const texts = paths.map((path) => String(fieldOf(catalog, path, filter.kind)))
      return stoppable(filter.value, () => texts.map((text) => pattern.test(text)))
    }
    case 'jexl':
      return testJexl(filter.value, catalog)
    default: {
      const other = noteNamed(filter.value, catalog, current)
      const found = new Set([
        ...(filter.kind === 'links_from' ? [] : catalog.backlinksOf(other)),
        ...(filter.kind === 'links_to' ? [] : catalog.outlinksOf(other))
      ])
      return paths.map((path) => found.has(path))
    }
  }
}

function filterPattern(field: string, source: string): RegExp {
  if (field === 'path' && /^\^[\p{L}\d][^|]*$/u.test(source))
    throw new Mistake(`"${source}" matches no path`, `Write "^/${source.slice(1)}"`)
  return patternOf(source)
}

export function noteNamed(written: string, catalog: Catalog, current: string | undefined): string {
  if (written === '$current') {
    if (current === undefined) throw new Mistake('No note is "$current"', 'Name one with --current')
    return current
  }
  const name = written.startsWith('[[') ? parseReference(written.slice(2, -2))?.name : written
  const path = catalog.find(name ?? written, current ?? '')
  if (catalog.has(path)) return path
  throw new Mistake(`There is no published note "${name ?? written}"`)
}
