// Dates and durations. A date without a zone is in UTC and names are English, so that all machines build the same.
import {DateTime, Duration, type DurationLikeObject} from 'luxon'
import type {Catalog} from '../catalog.js'

export const dateOptions = {zone: 'utc', setZone: true, locale: 'en-US'} as const

const units = [
  'years',
  'months',
  'weeks',
  'days',
  'hours',
  'minutes',
  'seconds',
  'milliseconds'
] as const

/** The spellings of each unit but the last. `M` is a month, and `m` a minute. */
const spellings = [
  /^(?:y|yrs?|years?)$/,
  /^(?:M|mo|months?)$/,
  /^(?:w|wks?|weeks?)$/,
  /^(?:d|days?)$/,
  /^(?:h|hrs?|hours?)$/,
  /^(?:m|mins?|minutes?)$/,
  /^(?:s|secs?|seconds?)$/
]

/** Parses an ISO date, such as `2021-04` or `2021-04-18T04:19+06:30`. */
export function parseDate(text: string): DateTime | undefined {
  if (!/^\d{4}-\d\d(?:-\d\d(?:T\d\d[\d:.]*(?:Z|[-+][\d:]+)?)?)?$/.test(text)) return undefined
  return validOrNone(DateTime.fromISO(text, dateOptions))
}

export function validOrNone(date: DateTime): DateTime | undefined {
  return date.isValid ? date : undefined
}

export function fromMillis(time: number): DateTime {
  return DateTime.fromMillis(time, dateOptions)
}

/** Parses a duration such as `6 hours, 4 minutes` or `1d2h`. */
export function parseDuration(text: string): Duration | undefined {
  const part = /(-?\d+(?:\.\d+)?) *([a-zM]+)(?:, *| *)/y
  const amounts: DurationLikeObject = {}
  while (part.lastIndex < text.length) {
    const [, amount, spelling = ''] = part.exec(text) ?? []
    const unit = units[spellings.findIndex((pattern) => pattern.test(spelling))]
    if (!unit || !Number.isFinite(Number(amount))) return undefined
    amounts[unit] = (amounts[unit] ?? 0) + Number(amount)
  }
  return text ? Duration.fromObject(amounts, {locale: 'en-US'}) : undefined
}

export function isUnit(name: string): name is (typeof units)[number] {
  return (units as readonly string[]).includes(name)
}

/** Returns the time between two dates in calendar units. */
export function timeBetween(later: DateTime, earlier: DateTime): Duration {
  return later.diff(
    earlier,
    units.filter((unit) => unit !== 'weeks')
  )
}

/** Returns a duration in words, with the largest units that fit. */
export function durationText(duration: Duration): string {
  const parts = Object.entries(duration.shiftTo(...units).toObject()).filter(([, amount]) => amount)
  const shown = parts.length > 0 ? Object.fromEntries(parts) : {seconds: 0}
  return Duration.fromObject(shown, {locale: 'en-US'}).toHuman()
}

export function hasTime(date: DateTime): boolean {
  return date.hour + date.minute + date.second > 0
}

/** Returns the moment of the build, or the start of its day. */
export function clock(catalog: Catalog, key: 'now' | 'today'): DateTime {
  return catalog.cached(key, () => DateTime.fromISO(catalog.external(key), dateOptions))
}

/** Adds a duration to a date or a duration, subtracts it, or scales it. Returns undefined for any other operation. */
export function shifted(
  operator: string,
  left: unknown,
  right: unknown
): DateTime | Duration | null | undefined {
  if (
    left instanceof Duration &&
    typeof right === 'number' &&
    (operator === '*' || operator === '/')
  ) {
    const factor = operator === '*' ? right : 1 / right
    return Number.isFinite(left.toMillis() * factor)
      ? left.mapUnits((amount) => amount * factor)
      : null
  }
  if (!(right instanceof Duration) || (operator !== '+' && operator !== '-')) return undefined
  const step = operator === '+' ? right : right.negate()
  if (left instanceof DateTime) return validOrNone(left.plus(step)) ?? null
  return left instanceof Duration ? left.plus(step) : undefined
}
