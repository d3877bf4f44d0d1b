// Finds the positions of values in front matter, for code that changes one value and keeps all other bytes.
import type {Head} from '@blocklink/linker/internal'
import {EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE} from 'js-yaml'
import type {Quoted} from '../quoted.js'

/** A value in front matter that is neither a list nor a mapping. */
export interface Scalar extends Quoted {
  /** The keys and list positions that lead to the value. */
  keys: Array<string | number>
  /** True if the value is neither quoted nor a block, so that YAML may parse it as another type than text. */
  isPlain: boolean
}

/** Returns the scalars of a note's front matter in order, or none if the front matter cannot be parsed. */
export function scalarsOf({text, head}: {text: string; head: Head}): Scalar[] {
  if (head.offset === 0 || head.isOpaque) return []
  const start = text.indexOf('\n') + 1
  const source = text.slice(start, text.lastIndexOf('\n', head.offset - 2) + 1)
  const scalars = isToml(text) ? inToml(source, head.data) : scalarsInYaml(source)
  return scalars.map((one) => ({...one, start: start + one.start, end: start + one.end}))
}

/** Returns true if the front matter at the start of a text is TOML. */
export function isToml(text: string): boolean {
  return /^(?:\+\+\+|---toml)/.test(text)
}

/** Returns the scalars of a YAML text in order, or none if it cannot be parsed. */
export function scalarsInYaml(written: string): Scalar[] {
  // YAML forbids tabs as indentation. Replacing each with one space preserves all offsets.
  const source = written.replace(/^[ \t]*\t/gm, (indent) => ' '.repeat(indent.length))
  const scalars: Scalar[] = []
  /** The open collections. `count` is the number of keys and values that each has so far. */
  const open: Array<{isMapping: boolean; count: number; key: string}> = []

  for (const event of eventsOf(source)) {
    const parent = open.at(-1)
    if (event.type === EVENT_ID.POP) open.pop()
    if (event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) continue
    const isKey = parent?.isMapping && parent.count % 2 === 0
    if (parent) parent.count++
    if (event.type === EVENT_ID.MAPPING || event.type === EVENT_ID.SEQUENCE)
      open.push({isMapping: event.type === EVENT_ID.MAPPING, count: 0, key: ''})
    if (event.type !== EVENT_ID.SCALAR || event.valueStart < 0) continue

    const {style, valueStart: start, valueEnd: end} = event
    const value = getScalarValue(source, event)
    if (isKey) {
      parent.key = value
      continue
    }
    const keys = open.map(({isMapping, count, key}) => (isMapping ? key : count - 1))
    const quote =
      style === SCALAR_STYLE.DOUBLE_QUOTED ? '"' : style === SCALAR_STYLE.SINGLE_QUOTED ? "'" : ''
    scalars.push({keys, value, quote, start, end, isPlain: style === SCALAR_STYLE.PLAIN})
  }
  return scalars
}

function eventsOf(source: string): ReturnType<typeof parseEvents> {
  try {
    return parseEvents(source, {})
  } catch {
    // A mix of tabs and spaces may be valid only if a tab is wider than one space.
    return []
  }
}

/** The TOML parser returns no positions, so its strings are searched for in order. Strings with escapes are missed. */
function inToml(source: string, data: object): Scalar[] {
  const scalars: Scalar[] = []
  function visit(value: unknown, keys: Scalar['keys']): void {
    if (value && typeof value === 'object') {
      for (const [key, child] of Object.entries(value))
        visit(child, [...keys, Array.isArray(value) ? Number(key) : key])
    } else if (typeof value === 'string') {
      const from = Math.max(
        source.indexOf(String(keys.findLast((key) => typeof key === 'string'))),
        scalars.at(-1)?.end ?? 0
      )
      const [found] = (['"', "'"] as const)
        .map((quote) => ({quote, start: source.indexOf(quote + value + quote, from) + 1}))
        .filter(({start}) => start > 0)
        .sort((left, right) => left.start - right.start)
      if (found)
        scalars.push({...found, end: found.start + value.length, keys, value, isPlain: false})
    }
  }
  visit(data, [])
  return scalars
}
