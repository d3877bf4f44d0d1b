import type {Catalog} from '../catalog.js'
import {fromMillis} from './dates.js'
import {textValue} from './links.js'
import {Fields, type Value} from './types.js'

/** YAML's aliases can make front matter many times larger than it is written. */
const maxValues = 2000

/** Converts a value of a note's front matter. `parse` may give a string another type, such as a date. */
export function frontMatterValue(
  catalog: Catalog,
  path: string,
  data: unknown,
  parse: (text: string) => Value | undefined
): Value {
  let left = maxValues
  function convert(value: unknown): Value {
    if (value === null || value === undefined || left-- <= 0) return null
    if (typeof value === 'string') return parse(value) ?? textValue(catalog, value, path)
    if (value instanceof Date)
      return Number.isNaN(value.getTime()) ? null : fromMillis(value.getTime())
    if (Array.isArray(value)) return value.map(convert)
    if (typeof value === 'object')
      return Fields.of(Object.entries(value).map(([key, one]) => [key, convert(one)]))
    return typeof value === 'boolean' ? value : Number(value)
  }
  return convert(data)
}
