// The functions of Bases that are called without a value before them.
import {escapeHtml, mediaTag} from '@blocklink/core/internal'
import {DateTime, Duration} from 'luxon'
import type {Context} from '../../context.js'
import {type Builtin, type Functions, takes} from '../../functions.js'
import {WrongType} from '../../mistake.js'
import {clock, parseDuration} from '../../values/dates.js'
import {linkNamed} from '../../values/links.js'
import {toText, webLink} from '../../values/text.js'
import {asList, Markup, plain, typeOf, type Value} from '../../values/types.js'
import {fileOf, parseDay} from '../files.js'

const isAddress = (value: Value): value is string =>
  typeof value === 'string' && /^https?:\/\//i.test(value)

/** Returns the picture that a link, a file, a name or a web address stands for. */
export function imageOf(context: Context, given: Value): Value {
  const value = plain(given)
  if (given instanceof Markup && given.isForced) return given
  if (isAddress(value)) return webLink(value, '', true)
  const link = linkNamed(context, value)
  return link?.target && mediaTag(link.target) === 'img'
    ? link.with({isEmbed: true, label: ''})
    : null
}

export function fileNamed(context: Context, value: Value): Value {
  const target = linkNamed(context, value)?.target
  return target === undefined ? null : fileOf(context, target)
}

function toNumber(given: Value): Value {
  const value = plain(given)
  if (value === null) return null
  const isNumeric = /^(?:number|boolean|string|date|duration)$/.test(typeOf(value))
  if (!isNumeric || Number.isNaN(Number(value)))
    throw new WrongType(`number() cannot convert this ${typeOf(value)}`)
  return Number(value)
}

const extreme =
  (pick: (left: number, right: number) => number): Builtin =>
  (args) => {
    const numbers = args.filter((value) => value !== null)
    if (!numbers.every((value) => typeof value === 'number'))
      throw new WrongType('min() and max() take numbers')
    return numbers.length > 0 ? numbers.reduce((left, right) => pick(left, right)) : null
  }

export const globals: Functions = {
  date: takes(['any'], ([value], {language}) =>
    value instanceof DateTime ? value : parseDay(toText(value, language.style, true))
  ),
  duration: takes(['any'], ([value]) =>
    value instanceof Duration ? value : parseDuration(String(plain(value)))
  ),
  escapeHTML: takes(['string'], ([text]) => escapeHtml(text)),
  file: takes(['any'], ([value], {context}) => fileNamed(context, value)),
  html: takes(['any'], ([value]) =>
    value instanceof Markup ? new Markup(value.pieces, true) : value
  ),
  image: takes(['any'], ([value], {context}) => imageOf(context, value)),
  link: takes(['any', 'any?'], ([given, display], {context, language}) => {
    const target = plain(given)
    const label =
      display === undefined || display === null ? undefined : toText(display, language.style, true)
    if (isAddress(target)) return webLink(target, label ?? target)
    const link = linkNamed(context, target)
    return label === undefined ? link : link?.with({label})
  }),
  list: takes(['any'], ([value]) => asList(value)),
  max: extreme(Math.max),
  min: extreme(Math.min),
  now: takes([], (_, {context}) => clock(context.catalog, 'now')),
  number: takes(['any'], ([value]) => toNumber(value)),
  today: takes([], (_, {context}) => clock(context.catalog, 'today'))
}
