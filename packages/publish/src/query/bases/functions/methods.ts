// The functions of Bases that are called on a value, by the type of that value.
import {fold} from '@blocklink/core/internal'
import {formatDate} from '@blocklink/vault/internal'
import type {Scope} from '../../expression.js'
import {
  type Builtin,
  type Functions,
  flatten,
  functionNamed,
  repeat,
  reverseText,
  round,
  takes
} from '../../functions.js'
import {checkRows, replaceIn, stoppable} from '../../limits.js'
import {WrongType} from '../../mistake.js'
import {unique} from '../../values/compare.js'
import {clock} from '../../values/dates.js'
import {isInFolder, withParents} from '../../values/files.js'
import {linkNamed, linksIn} from '../../values/links.js'
import {joinValues, toText} from '../../values/text.js'
import {Fields, isTruthy, Link, plain, typeOf, type Value} from '../../values/types.js'
import {looselyEqual, matchesItem, sortOrder} from '../operators.js'
import {fileNamed} from './globals.js'

function typeName(value: Value): string {
  if (value instanceof Fields && value.path !== undefined) return 'file'
  return Array.isArray(value) ? 'list' : typeOf(value)
}

export function isEmpty(given: Value): boolean {
  const value = plain(given)
  return value === null || (/^(?:string|array|object)$/.test(typeOf(value)) && !isTruthy(value))
}

function contains(given: Value, wanted: Value, scope: Scope): boolean {
  const [container, value] = [plain(given), plain(wanted)]
  if (Array.isArray(container)) return container.some((item) => matchesItem(item, value, scope))
  if (container === null || value === null) return false
  if (value instanceof Link || value instanceof Fields) return looselyEqual(container, value, scope)
  const {style} = scope.language
  return toText(container, style).includes(toText(value, style))
}

/** Makes a function of a file, or of a link to one, that is true if a test holds for any of its arguments. */
const fileTest =
  (test: (path: string, value: Value, scope: Scope) => boolean): Builtin =>
  ([file = null, ...values], scope) => {
    const path = linkNamed(scope.context, file)?.target
    return (
      path !== undefined && values.flatMap(asItems).some((value) => test(path, plain(value), scope))
    )
  }
const asItems = (value: Value): Value[] => (Array.isArray(value) ? value : [value])

const hasLink = fileTest((path, value, {context}) => {
  const wanted = linkNamed(context, value)?.key
  return linksIn(context.catalog, path).some(({key}) => key === wanted)
})

const numeric = (run: (number: number) => number): Builtin =>
  takes(['number'], ([number]) => run(number))

export const statistics: Record<string, (numbers: number[]) => number> = {
  sum: (numbers) => numbers.reduce((sum, number) => sum + number, 0),
  mean: (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length,
  min: (numbers) => numbers.reduce((left, right) => Math.min(left, right)),
  max: (numbers) => numbers.reduce((left, right) => Math.max(left, right)),
  median(numbers) {
    const sorted = numbers.toSorted((left, right) => left - right)
    const middle = (sorted.length - 1) / 2
    return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2
  },
  stddev(numbers) {
    const meanOf = statistics.mean as (numbers: number[]) => number
    const mean = meanOf(numbers)
    return Math.sqrt(meanOf(numbers.map((number) => (number - mean) ** 2)))
  }
}

/** Applies one of the `statistics` to the numbers in a list. */
export function statistic(name: string, list: Value[]): number | null {
  const numbers = list.filter((value) => typeof value === 'number')
  return numbers.length > 0 ? (statistics[name]?.(numbers) ?? null) : null
}

const patternOrText = (value: Value): RegExp | string =>
  value instanceof RegExp ? value : String(plain(value))

const anyType: Functions = {
  isTruthy: takes(['any'], ([value]) => isTruthy(value)),
  isType: takes(['any', 'string'], ([value, name]) => typeName(value) === name.toLowerCase()),
  isEmpty: takes(['any'], ([value]) => isEmpty(value)),
  toString: takes(['any'], ([value], {language}) => toText(value, language.style)),
  contains: takes(['any', 'any'], ([container, value], scope) => contains(container, value, scope)),
  containsAll: ([container = null, ...values], scope) =>
    values.flatMap(asItems).every((value) => contains(container, value, scope)),
  containsAny: ([container = null, ...values], scope) =>
    values.flatMap(asItems).some((value) => contains(container, value, scope))
}

const byType: Record<string, Functions> = {
  date: {
    date: takes(['date'], ([date]) => date.startOf('day')),
    format: takes(['date', 'string'], ([date, format]) =>
      formatDate(date.toJSDate(), format, date.offset)
    ),
    time: takes(['date'], ([date]) => date.toFormat('HH:mm:ss')),
    relative: takes(['date'], ([date], {context}) =>
      date.toRelative({base: clock(context.catalog, 'now')})
    )
  },
  string: {
    startsWith: takes(['string', 'string'], ([text, start]) => text.startsWith(start)),
    endsWith: takes(['string', 'string'], ([text, end]) => text.endsWith(end)),
    lower: takes(['string'], ([text]) => text.toLowerCase()),
    title: takes(['string'], ([text]) =>
      text.replace(/(?<=^|\s)\p{L}/gu, (letter) => letter.toUpperCase())
    ),
    trim: takes(['string'], ([text]) => text.trim()),
    repeat: takes(['string', 'number'], ([text, count]) => repeat(text, count)),
    reverse: takes(['string'], ([text]) => reverseText(text)),
    slice: takes(['string', 'number', 'number?'], ([text, start, end]) => text.slice(start, end)),
    replace: takes(['string', 'any', 'string'], ([text, old, replacement]) =>
      replaceIn(text, patternOrText(old), replacement)
    ),
    split: takes(['string', 'any', 'number?'], ([text, given, limit]) => {
      const separator = patternOrText(given)
      return checkRows(stoppable(String(separator), () => text.split(separator, limit))).map(
        (part) => part ?? ''
      )
    })
  },
  number: {
    abs: numeric(Math.abs),
    ceil: numeric(Math.ceil),
    floor: numeric(Math.floor),
    round: takes(['number', 'number?'], ([number, digits]) => round(number, digits)),
    toFixed: takes(['number', 'number?'], ([number, digits = 0]) =>
      number.toFixed(Math.min(Math.max(digits, 0), 100))
    )
  },
  list: {
    filter: takes(['array', 'function'], ([list, test]) =>
      list.filter((item, index) => isTruthy(test(item, index)))
    ),
    map: takes(['array', 'function'], ([list, map]) => list.map((item, index) => map(item, index))),
    reduce: takes(['array', 'function', 'any'], ([list, step, start]) =>
      list.reduce<Value>((sum, item, index) => step(item, index, sum), start)
    ),
    flat: takes(['array'], ([list]) => flatten(list, 100)),
    join: takes(['array', 'any'], ([list, separator], {language}) =>
      joinValues(list, separator, language.style)
    ),
    reverse: takes(['array'], ([list]) => list.toReversed()),
    slice: takes(['array', 'number', 'number?'], ([list, start, end]) => list.slice(start, end)),
    sort: takes(['array'], ([list]) => list.toSorted(sortOrder)),
    unique: takes(['array'], ([list]) => unique(list)),
    ...Object.fromEntries(
      Object.keys(statistics).map((name) => [
        name,
        takes(['array'], ([list]) => statistic(name, list))
      ])
    )
  },
  link: {
    asFile: takes(['link'], ([link], {context}) => fileNamed(context, link)),
    linksTo: hasLink
  },
  file: {
    asLink: takes(['object', 'any?'], ([{path = ''}, label], {language}) =>
      Link.to(path, {label: label ? toText(label, language.style, true) : undefined})
    ),
    hasLink,
    hasProperty: fileTest((path, key, {context}) =>
      Object.hasOwn(context.catalog.frontMatter(path), String(key))
    ),
    hasTag: fileTest((path, tag, {context}) =>
      context.catalog
        .tagsOf(path)
        .map(fold)
        .flatMap(withParents)
        .includes(fold(String(tag)).replace(/^#/, ''))
    ),
    inFolder: fileTest((path, folder, {context}) =>
      isInFolder(context.catalog, path, String(folder))
    )
  },
  object: {
    keys: takes(['object'], ([object]) => object.keys()),
    values: takes(['object'], ([object]) => object.entries().map(([, value]) => value))
  },
  regexp: {
    matches: takes(['regexp', 'string'], ([pattern, text]) =>
      stoppable(pattern.source, () => text.search(pattern) >= 0)
    )
  }
}

export const methodNames: string[] = [
  ...new Set([anyType, ...Object.values(byType)].flatMap(Object.keys))
]

/** A method of null returns null, so a note that lacks a property has an empty cell. */
export function callMethod(name: string, args: Value[], scope: Scope): Value {
  const [subject = null, ...rest] = args
  const method = functionNamed(byType[typeName(subject)], name) ?? functionNamed(anyType, name)
  if (method) return method(args, scope, name)
  if (subject === null) return null
  const ofText = subject instanceof Link ? functionNamed(byType.string, name) : undefined
  if (!ofText) throw new WrongType(`A ${typeName(subject)} has no function "${name}"`)
  return ofText([toText(subject, scope.language.style, true), ...rest], scope, name)
}
