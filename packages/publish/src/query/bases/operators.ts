import {fold} from '@blocklink/core/internal'
import {DateTime, Duration} from 'luxon'
import {compareLabels} from '../../features/html.js'
import {arithmetic, cannotOperate, comparisons, type Scope} from '../expression.js'
import {checkRows} from '../limits.js'
import {unknown} from '../mistake.js'
import {areEqual, compare} from '../values/compare.js'
import {fromMillis, isUnit, parseDuration, shifted, validOrNone} from '../values/dates.js'
import {linkNamed} from '../values/links.js'
import {concatenate, linkLabel} from '../values/text.js'
import {Fields, Link, plain, typeOf, type Value} from '../values/types.js'
import {fileFields, parseDay} from './files.js'

const dateParts = ['year', 'month', 'day', 'hour', 'minute', 'second', 'millisecond'] as const

/** Returns the key of the file that a link or a file stands for. */
function fileKey(value: Value): string | undefined {
  return value instanceof Link ? value.key : value instanceof Fields ? value.path : undefined
}

/** Converts a string to the type of the value that it is compared with, if it can be one. */
function like(value: Value, other: Value): Value {
  if (typeof value !== 'string') return value
  if (other instanceof DateTime) return parseDay(value) ?? value
  if (other instanceof Duration) return parseDuration(value) ?? value
  return typeof other === 'number' && value.trim() && !Number.isNaN(Number(value))
    ? Number(value)
    : value
}

/** Links and files are equal if they stand for the same file, and a list of one item equals that item. */
export function looselyEqual(first: Value, second: Value, scope: Scope): boolean {
  const [left, right] = [plain(first), plain(second)]
  if (Array.isArray(left) !== Array.isArray(right)) {
    const [list, other] = (Array.isArray(left) ? [left, right] : [right, left]) as [Value[], Value]
    return list.length === 1 && looselyEqual(list[0] ?? null, other, scope)
  }
  if (fileKey(left) === undefined && fileKey(right) === undefined)
    return areEqual(like(left, right), like(right, left))
  const keyOf = (value: Value): string | undefined =>
    typeof value === 'string' && value.startsWith('[[')
      ? linkNamed(scope.context, value)?.key
      : fileKey(value)
  return keyOf(left) === keyOf(right)
}

/** Tests an item of a list. A name finds a link to that file, and a tag finds the tags that are nested in it. */
export function matchesItem(item: Value, wanted: Value, scope: Scope): boolean {
  const value = plain(wanted)
  if (typeof value === 'string' && item instanceof Link)
    return linkNamed(scope.context, value)?.key === item.key
  if (typeof value === 'string' && typeof item === 'string' && /^#\S+$/.test(item))
    return `${fold(item)}/`.startsWith(`#${fold(value).replace(/^#/, '')}/`)
  return looselyEqual(item, value, scope)
}

/** The order of a sorted column: numbers in a text count by their values, and a link by its words. */
export function sortOrder(left: Value, right: Value): number {
  const keyOf = (value: Value): Value =>
    value instanceof Link ? linkLabel(value) : Array.isArray(value) ? value.map(keyOf) : value
  return compare(keyOf(left), keyOf(right), compareLabels)
}

/** Null is neither less nor more than any value, and makes the result of arithmetic null. */
export function operate(operator: string, first: Value, second: Value, scope: Scope): Value {
  if (operator === '=' || operator === '!=')
    return looselyEqual(first, second, scope) === (operator === '=')
  const [left, right] = [plain(first), plain(second)]
  const test = comparisons[operator]
  if (test) {
    const [one, other] = [like(left, right), like(right, left)].map((value) =>
      value instanceof Duration ? value.toMillis() : value
    ) as [Value, Value]
    return one !== null && typeOf(one) === typeOf(other) && test(compare(one, other))
  }

  const step =
    left instanceof DateTime && typeof right === 'string' ? parseDuration(right.trim()) : right
  const moved = shifted(operator, left, step)
  if (moved !== undefined) return moved
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string'))
    return concatenate([first, second], scope.language.style)
  if (left === null || right === null) return null
  if (operator === '+' && Array.isArray(left) && Array.isArray(right))
    return checkRows([...left, ...right])
  const calculate = arithmetic[operator] as (left: number, right: number) => number
  if (left instanceof DateTime && /[-+]/.test(operator)) {
    if (right instanceof DateTime && operator === '-') return left.toMillis() - right.toMillis()
    if (typeof right === 'number' && Number.isFinite(right))
      return validOrNone(fromMillis(calculate(left.toMillis(), right))) ?? null
  }
  const numbers = [like(left, 0), like(right, 0)]
  if (numbers.every((value) => typeof value === 'number'))
    return calculate(...(numbers as [number, number]))
  throw cannotOperate(operator, left, right)
}

export function member(given: Value, key: Value): Value {
  const object = plain(given)
  if (Array.isArray(object) || typeof object === 'string')
    return key === 'length'
      ? object.length
      : typeof key === 'number'
        ? (object.at(key) ?? null)
        : null
  if (typeof key !== 'string') return null
  if (object instanceof Fields) {
    const value = object.get(key)
    if (value === undefined && object.path !== undefined && object.keys().includes('basename'))
      throw unknown('field of a file', key, fileFields)
    return value ?? null
  }
  if (object instanceof DateTime) {
    const part = dateParts.find((name) => name === key)
    return part ? object[part] : null
  }
  // The time between two dates is a number of milliseconds.
  const duration =
    typeof object === 'number' && Number.isFinite(object)
      ? Duration.fromMillis(object, {conversionAccuracy: 'longterm'})
      : object
  return duration instanceof Duration && isUnit(key) ? duration.as(key) : null
}
