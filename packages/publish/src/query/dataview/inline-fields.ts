// Reads the values of Dataview's inline fields.
import type {Text} from '@blocklink/markdown-it-syntax/internal'
import {type Outline, withoutCode} from '@blocklink/note/internal'
import type {Catalog} from '../catalog.js'
import {parseDate, parseDuration} from '../values/dates.js'
import {textValue} from '../values/links.js'
import {Fields, Link, type Value} from '../values/types.js'
import {bracketedFields, lineField} from './field-syntax.js'

export type Entry = [key: string, value: Value]

/** Returns the fields in a paragraph, heading or cell of a note. A line with a bracketed field has no other. */
export function fieldsIn(catalog: Catalog, path: string, outline: Outline, text: Text): Entry[] {
  const {content} = text.inline
  if (!content.includes('::')) return []
  return [...withoutCode(content, outline).matchAll(/^.*::.*/gm)].flatMap(({0: line, index}) => {
    const entry = (key: string, start: number, end: number): Entry => [
      key,
      parseValue(catalog, path, content.slice(index + start, index + end).trim())
    ]
    const bracketed = bracketedFields(line, true)
    if (bracketed.length > 0)
      return bracketed.map(({key, value}) => entry(key, value.start, value.end))
    const whole = lineField(line.replace(/^\[.\] /, '    '))
    return whole ? [entry(whole.key, whole.start, line.length)] : []
  })
}

/** A value with commas is a list only if each item has a type of its own, or quotes. */
function parseValue(catalog: Catalog, path: string, text: string): Value {
  const typed = (item: string): Value | undefined => {
    if (/^"(?:[^"\\]|\\.)*"$/.test(item))
      return textValue(catalog, item.slice(1, -1).replace(/\\(["\\])/g, '$1'), path)
    if (/^-?\d+(?:\.\d+)?$/.test(item)) return Number(item)
    if (/^(?:true|false)$/i.test(item)) return item.toLowerCase() === 'true'
    if (/^#[^\s#]+$/.test(item)) return item
    const link = /^!?\[/.test(item) ? textValue(catalog, item, path) : undefined
    return link instanceof Link ? link : (parseDate(item) ?? parseDuration(item))
  }
  if (text === '' || text === 'null') return null
  const whole = typed(text)
  if (whole !== undefined) return whole
  const items = (text.match(/(?:"(?:[^"\\]|\\.)*"|\[\[[^\]]*\]\]|[^,])+/g) ?? []).map((item) =>
    typed(item.trim())
  )
  return items.length > 0 && items.every((item) => item !== undefined)
    ? items
    : textValue(catalog, text, path)
}

/** Makes an object of fields. A repeated key has a list, and each key also has a form such as `due-date`. */
export function objectOf(entries: Entry[]): Fields {
  const lists = new Map<string, Value[]>()
  for (const [key, value] of entries) {
    for (const name of new Set([key, simplified(key)].filter(Boolean)))
      if (!lists.get(name)?.push(value)) lists.set(name, [value])
  }
  return Fields.of(
    Array.from(lists, ([key, values]) => [key, values.length > 1 ? values : (values[0] ?? null)])
  )
}

function simplified(key: string): string {
  return key
    .toLowerCase()
    .replace(/\s+/g, '-')
    .replace(/[^\p{L}\p{M}\p{N}\p{Extended_Pictographic}_-]/gu, '')
}
