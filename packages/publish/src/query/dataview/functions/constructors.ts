// The functions that make values, or convert them to another type.

import {blockOfFragment} from '@blocklink/core/internal'
import {DateTime} from 'luxon'
import {hashOf} from '../../../hash.js'
import type {Scope} from '../../expression.js'
import {type Functions, forEachItem, round, takes} from '../../functions.js'
import {Mistake, WrongType} from '../../mistake.js'
import {withoutPunctuation} from '../../values/compare.js'
import {
  clock,
  dateOptions,
  fromMillis,
  parseDate,
  parseDuration,
  validOrNone
} from '../../values/dates.js'
import {pathInVault} from '../../values/files.js'
import {linkNamed} from '../../values/links.js'
import {toText, webLink} from '../../values/text.js'
import {Fields, isTruthy, Link, plain, typeOf, type Value} from '../../values/types.js'
import {dateInName, dayOf} from '../pages.js'

const periods = {w: 'week', m: 'month', y: 'year'} as const

function namedDay(name: string, {context: {catalog}}: Scope): DateTime | undefined {
  if (name === 'now' || name === 'today') return clock(catalog, name)
  if (name === 'tomorrow' || name === 'yesterday')
    return clock(catalog, 'today').plus({days: name === 'tomorrow' ? 1 : -1})
  const [, edge, letter] = /^([se])(?:o|(?:tart|nd)-of-)([wmy])(?:eek|onth|ear)?$/.exec(name) ?? []
  const period = periods[letter as keyof typeof periods]
  return period && clock(catalog, 'today')[edge === 's' ? 'startOf' : 'endOf'](period)
}

function toDate(given: Value, format: string | undefined, scope: Scope): Value | undefined {
  const {catalog} = scope.context
  const value = plain(given)
  if (value instanceof Link) {
    const named = parseDate(value.label ?? '') ?? dateInName(value.name)
    return named ?? (catalog.has(value.target) ? dayOf(catalog, value.target) : undefined)
  }
  if (typeof value !== 'string') return value instanceof DateTime ? value : undefined
  if (format === undefined) return parseDate(value) ?? namedDay(value, scope)
  return validOrNone(
    format.toLowerCase() === 'x'
      ? fromMillis(Number(/-?\d+/.exec(value)?.[0] ?? 0) * (format === 'X' ? 1000 : 1))
      : DateTime.fromFormat(value, format, dateOptions)
  )
}

function metaOf({target, name, fragment, label, isEmbed}: Link, {context}: Scope): Fields {
  const block = fragment && blockOfFragment(fragment)
  return Fields.of([
    ['display', label ?? null],
    ['embed', isEmbed],
    ['path', target === undefined ? name : pathInVault(context.catalog, target)],
    ['subpath', block ?? (fragment === undefined ? null : withoutPunctuation(fragment))],
    ['type', block ? 'block' : fragment ? 'header' : 'file']
  ])
}

function asMoney(amount: number, currency: string): string {
  try {
    return new Intl.NumberFormat('en-US', {style: 'currency', currency}).format(amount)
  } catch {
    throw new Mistake(`"${currency}" is no currency`)
  }
}

const numeric = (run: (number: number) => number): Functions[string] =>
  forEachItem(takes(['number'], ([number]) => run(number)))
const orElse = takes(['any', 'any'], ([value, fallback]) => value ?? fallback)

export const constructors: Functions = {
  list: (args) => args,
  array: (args) => args,
  object(args) {
    const keys = args.filter((_, index) => index % 2 === 0).map(plain)
    if (args.length % 2 === 1 || keys.some((key) => typeof key !== 'string'))
      throw new WrongType('object() takes pairs of a key and a value')
    return Fields.of(keys.map((key, index) => [key as string, args[2 * index + 1] ?? null]))
  },
  date: forEachItem(
    takes(['any', 'string?'], ([value, format], scope) => toDate(value, format, scope))
  ),
  dur: forEachItem(
    takes(['any'], ([value]) =>
      typeOf(value) === 'duration' ? value : parseDuration(String(plain(value)).trim())
    )
  ),
  number: forEachItem(
    takes(['any'], ([given]) => {
      const value = plain(given)
      const digits = typeof value === 'string' ? /-?\d+(?:\.\d+)?/.exec(value)?.[0] : undefined
      return typeof value === 'number' ? value : digits && Number(digits)
    })
  ),
  string: takes(['any'], ([value], {language}) => toText(value, language.style)),
  link: forEachItem(
    takes(['any', 'any?', 'boolean?'], ([target, display, isEmbed], {context, language}) => {
      const label =
        display === undefined || display === null
          ? undefined
          : toText(display, language.style, true)
      const link = linkNamed(context, target)
      return link?.with({...(label !== undefined && {label}), ...(isEmbed && {isEmbed})})
    }),
    [0, 1]
  ),
  embed: forEachItem(takes(['link', 'boolean?'], ([link, isEmbed = true]) => link.with({isEmbed}))),
  elink: forEachItem(takes(['string', 'string?'], ([url, label]) => webLink(url, label ?? url))),
  typeof: takes(['any'], ([value]) => typeOf(value)),
  meta: takes(['link'], ([link], scope) => metaOf(link, scope)),

  round: forEachItem(takes(['number', 'number?'], ([number, digits]) => round(number, digits))),
  trunc: numeric(Math.trunc),
  floor: numeric(Math.floor),
  ceil: numeric(Math.ceil),

  default: forEachItem(orElse, [0, 1]),
  ldefault: orElse,
  choice: forEachItem(
    takes(['any', 'any', 'any'], ([test, yes, no]) => (isTruthy(test) ? yes : no))
  ),
  hash: (args, {language}) =>
    Number.parseInt(hashOf(toText(args, language.style)).slice(0, 12), 16),
  striptime: forEachItem(takes(['date'], ([date]) => date.startOf('day'))),
  localtime: forEachItem(takes(['date'], ([date]) => date.toUTC())),
  dateformat: forEachItem(takes(['date', 'string'], ([date, format]) => date.toFormat(format))),
  durationformat: forEachItem(
    takes(['duration', 'string'], ([duration, format]) => duration.toFormat(format))
  ),
  currencyformat: forEachItem(
    takes(['number', 'string?'], ([amount, currency]) => asMoney(amount, currency ?? 'USD'))
  )
}
