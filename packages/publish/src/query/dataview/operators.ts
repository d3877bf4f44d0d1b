import {DateTime, Duration} from 'luxon'
import {arithmetic, cannotOperate, comparisons, type Scope} from '../expression.js'
import {repeat} from '../functions.js'
import {checkRows, checkTime} from '../limits.js'
import {WrongType} from '../mistake.js'
import {areEqual, compare} from '../values/compare.js'
import {isUnit, shifted, timeBetween} from '../values/dates.js'
import {concatenate} from '../values/text.js'
import {Fields, Link, plain, typeOf, type Value} from '../values/types.js'
import {pageOf} from './pages.js'

const dateParts = [
  'year',
  'month',
  'weekday',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond'
] as const

export function operate(operator: string, first: Value, second: Value, scope: Scope): Value {
  if (operator === '=' || operator === '!=') return areEqual(first, second) === (operator === '=')
  const test = comparisons[operator]
  if (test) return test(compare(first, second))

  const [left, right] = [plain(first), plain(second)]
  const calculate = arithmetic[operator]
  const isSum = operator === '+'
  if (calculate && typeof left === 'number' && typeof right === 'number')
    return calculate(left, right)
  if (isSum && (typeof left === 'string' || typeof right === 'string'))
    return concatenate([first, second], scope.language.style)
  if (isSum && Array.isArray(left) && Array.isArray(right)) return checkRows([...left, ...right])
  if (isSum && left instanceof Fields && right instanceof Fields) return left.under(right)
  if (left === null && right === null) return null

  const isCommutative = isSum || operator === '*'
  const result =
    onUnlike(operator, left, right) ?? (isCommutative ? onUnlike(operator, right, left) : undefined)
  if (result !== undefined) return result
  const hasDate = left instanceof DateTime || right instanceof DateTime
  if (hasDate && (left === null || right === null)) return null
  throw cannotOperate(operator, left, right)
}

function onUnlike(operator: string, left: Value, right: Value): Value | undefined {
  if (operator === '*' && typeof left === 'string' && typeof right === 'number')
    return repeat(left, right)
  if (operator === '-' && left instanceof DateTime && right instanceof DateTime)
    return timeBetween(left, right)
  return shifted(operator, left, right)
}

/** A member of a link is a field of its note, and a member of a list is the list of its items' members. */
export function member(given: Value, key: Value, scope: Scope): Value {
  checkTime()
  const object = plain(given)
  if (object === null || key === null) return null
  if (typeof key === 'number' && (Array.isArray(object) || typeof object === 'string'))
    return object[key] ?? null
  if (typeof key !== 'string' || typeof object !== 'object')
    throw new WrongType(`A ${typeOf(object)} has no member "${String(key)}"`)

  if (object instanceof Fields) return object.get(key) ?? null
  if (object instanceof Link) {
    const {target} = object
    return scope.context.catalog.has(target)
      ? (pageOf(scope.context, target).get(key) ?? null)
      : null
  }
  if (Array.isArray(object))
    return object.flatMap((item) =>
      typeof plain(item) === 'object' ? [member(item, key, scope)] : []
    )
  if (object instanceof Duration) {
    const unit = key.replace(/s?$/, 's')
    return isUnit(unit) ? object.as(unit) : null
  }
  if (!(object instanceof DateTime)) return null
  if (key === 'weekyear') return object.weekNumber
  if (key === 'week') return Math.floor(object.day / 7) + 1
  const part = dateParts.find((name) => name === key)
  return part ? object[part] : null
}
