// The functions of lists and objects.
import type {Scope} from '../../expression.js'
import {
  type Builtin,
  type Functions,
  flatten,
  forEachItem,
  reverseText,
  takes
} from '../../functions.js'
import {Mistake} from '../../mistake.js'
import {areEqual, compare, unique} from '../../values/compare.js'
import {joinValues} from '../../values/text.js'
import {asList, Fields, isTruthy, type Lambda, plain, type Value} from '../../values/types.js'

/** With `isDeep`, an item of a list needs only to contain the value. */
function contains(
  given: Value,
  wanted: Value,
  isDeep: boolean,
  fold = (text: string): string => text
): boolean {
  const [container, value] = [plain(given), plain(wanted)]
  if (Array.isArray(container))
    return container.some((item) =>
      isDeep ? contains(item, value, true, fold) : areEqual(item, value)
    )
  if (typeof value === 'string' && typeof container === 'string')
    return fold(container).includes(fold(value))
  if (typeof value === 'string' && container instanceof Fields)
    return container.keys().includes(value)
  return areEqual(container, value)
}

const container = (isDeep: boolean, fold?: (text: string) => string): Builtin =>
  forEachItem(
    takes(['any', 'any'], ([list, value]) => contains(list, value, isDeep, fold)),
    [1]
  )

function reduce(list: Value[], operator: string | Lambda, scope: Scope): Value {
  const apply = (left: Value, right: Value): Value => {
    if (typeof operator !== 'string') return operator(left, right)
    if (operator === '&') return isTruthy(left) && isTruthy(right)
    if (operator === '|') return isTruthy(left) || isTruthy(right)
    if (!/^[-+*/]$/.test(operator)) throw new Mistake(`reduce() has no operator "${operator}"`)
    return scope.language.operate(operator, left, right, scope)
  }
  return list.length > 0 ? list.reduce((left, right) => apply(left, right)) : null
}

/** Returns the item with the least key or, if `sign` is -1, the greatest. Null is passed over. */
function least(list: Value[], sign: number, keyOf: Lambda = (value) => value ?? null): Value {
  const keyed = list.map((item) => ({item, key: keyOf(item)})).filter(({key}) => key !== null)
  return keyed.sort((left, right) => sign * compare(left.key, right.key))[0]?.item ?? null
}

/** A function such as `min` takes one list, or the items themselves. */
const itemsOf = (args: Value[]): Value[] => (args.length === 1 ? asList(args[0] ?? null) : args)

/** Returns the truth of each item. A function as the second argument tests the items of the first. */
function truths(args: Value[]): boolean[] {
  const [list = null, test] = args
  if (typeof test === 'function') return asList(list).map((item) => isTruthy(test(item)))
  return (args.length === 1 && Array.isArray(list) ? list : args).map(isTruthy)
}

function extract([object = null, ...keys]: Value[], scope: Scope): Value {
  if (Array.isArray(object)) return object.map((item) => extract([item, ...keys], scope))
  return Fields.of(
    keys.map(plain).map((key) => [String(key), scope.language.member(object, key, scope)])
  )
}

/** Makes a function of a list that returns any other value unchanged. */
const ofList = (run: (list: Value[], scope: Scope) => Value): Builtin =>
  takes(['any'], ([value], scope) => (Array.isArray(value) ? run(value, scope) : value))

export const listFunctions: Functions = {
  contains: container(true),
  icontains: container(true, (text) => text.toLowerCase()),
  econtains: container(false),
  extract,
  length: takes(['any'], ([given]) => {
    const value = plain(given)
    if (value instanceof Fields) return value.keys().length
    return typeof value === 'string' ? value.length : asList(value).length
  }),
  min: (args) => least(itemsOf(args), 1),
  max: (args) => least(itemsOf(args), -1),
  minby: takes(['array', 'function'], ([list, keyOf]) => least(list, 1, keyOf)),
  maxby: takes(['array', 'function'], ([list, keyOf]) => least(list, -1, keyOf)),
  sum: ofList((list, scope) => reduce(list, '+', scope)),
  product: ofList((list, scope) => reduce(list, '*', scope)),
  average: ofList((list, scope) => {
    const sum = reduce(list, '+', scope)
    return sum === null ? null : scope.language.operate('/', sum, list.length, scope)
  }),
  reduce: takes(['array', 'any'], ([list, operator], scope) =>
    reduce(list, typeof operator === 'function' ? operator : String(plain(operator)), scope)
  ),
  sort: takes(['any', 'function?'], ([list, keyOf = (item) => item ?? null]) =>
    Array.isArray(list) ? list.toSorted((left, right) => compare(keyOf(left), keyOf(right))) : list
  ),
  reverse: takes(['any'], ([given]) => {
    const value = plain(given)
    return Array.isArray(value)
      ? value.toReversed()
      : typeof value === 'string'
        ? reverseText(value)
        : value
  }),
  nonnull: (args) => itemsOf(args).filter((item) => item !== null),
  firstvalue: takes(['array'], ([list]) => list.find((item) => item !== null)),
  all: (args) => truths(args).every(Boolean),
  any: (args) => truths(args).some(Boolean),
  none: (args) => !truths(args).some(Boolean),
  join: takes(['any', 'any?'], ([value, separator], {language}) =>
    joinValues(Array.isArray(value) ? value : [value], separator ?? ', ', language.style)
  ),
  filter: takes(['array', 'function'], ([list, test]) =>
    list.filter((item) => isTruthy(test(item)))
  ),
  map: takes(['array', 'function'], ([list, map]) => list.map((item) => map(item))),
  unique: takes(['array'], ([list]) => unique(list)),
  flat: takes(['array', 'number?'], ([list, depth = 1]) => flatten(list, Math.min(depth, 100))),
  slice: takes(['array', 'number?', 'number?'], ([list, start, end]) => list.slice(start, end))
}
