import {compareText} from '@blocklink/core/internal'
import {checkTime} from '../limits.js'
import {Fields, Link, plain, typeOf, type Value} from './types.js'

/** Compares two strings. */
export type Collation = (left: string, right: string) => number

const alphabetical: Collation = new Intl.Collator('en').compare

/** Orders any two values. Null comes first, and values of different types are ordered by the names of the types. */
export function compare(first: Value, second: Value, collate: Collation = alphabetical): number {
  checkTime()
  const [left, right] = [plain(first), plain(second)]
  if (left === right) return 0
  if (left === null || right === null) return left === null ? -1 : 1
  if (typeOf(left) !== typeOf(right)) return compareText(typeOf(left), typeOf(right))
  if (typeof left === 'string') return collate(left, right as string)
  if (left instanceof Link) return compareLinks(left, right as Link, collate)
  if (Array.isArray(left)) return compareLists(left, right as Value[], collate)
  if (left instanceof Fields) return compareObjects(left, right as Fields, collate)
  return Math.sign(Number(left) - Number(right)) || (Number(left) === Number(right) ? 0 : 1)
}

export function areEqual(left: Value, right: Value): boolean {
  // This spares the collation of two paths, which is most of the work of many queries.
  if (left instanceof Link && right instanceof Link && left.key !== right.key) return false
  return compare(left, right) === 0
}

/** Returns the first of each run of equal values, in their order. */
export function unique(values: Value[]): Value[] {
  const runs = groupBy(Array.from(values.entries()), ([, value]) => value)
  const firsts = new Set(runs.map(({items}) => items[0]?.[0]))
  return values.filter((_, index) => firsts.has(index))
}

/** Groups items by a key. The groups are in the order of their keys, and their items keep their order. */
export function groupBy<T>(
  items: T[],
  keyOf: (item: T) => Value,
  order: (left: Value, right: Value) => number = compare
): Array<{key: Value; items: T[]}> {
  const keyed = items.map((item) => ({item, key: keyOf(item)}))
  const groups: Array<{key: Value; items: T[]}> = []
  for (const {item, key} of keyed.sort((left, right) => order(left.key, right.key))) {
    const last = groups.at(-1)
    if (last && order(last.key, key) === 0) last.items.push(item)
    else groups.push({key, items: [item]})
  }
  return groups
}

function compareLinks(left: Link, right: Link, collate: Collation): number {
  if (left.key === right.key)
    return collate(
      withoutPunctuation(left.fragment ?? ''),
      withoutPunctuation(right.fragment ?? '')
    )
  return collate(left.name, right.name) || compareText(left.key, right.key)
}

function compareLists(left: Value[], right: Value[], collate: Collation): number {
  for (let index = 0; index < Math.min(left.length, right.length); index++) {
    const order = compare(left[index] ?? null, right[index] ?? null, collate)
    if (order !== 0) return order
  }
  return left.length - right.length
}

function compareObjects(left: Fields, right: Fields, collate: Collation): number {
  if (left.path !== undefined && right.path !== undefined) return collate(left.path, right.path)
  const entriesOf = (object: Fields): Value[] =>
    object.entries().sort(([one], [other]) => compareText(one, other))
  return compareLists(entriesOf(left), entriesOf(right), collate)
}

/** Returns a heading as Dataview has it in a link: with spaces in the place of punctuation. */
export function withoutPunctuation(heading: string): string {
  return heading.replace(/[^\p{L}\p{M}\p{N}\p{Extended_Pictographic}_-]+/gu, ' ').trim()
}
