// Finds the rows of a view.
import {compareText} from '@blocklink/core/internal'
import {candidatesFor} from '../candidates.js'
import type {Context} from '../context.js'
import {
  childrenOf,
  dottedName,
  type Expression,
  evaluate,
  mapRows,
  type Scope
} from '../expression.js'
import {Mistake, WrongType} from '../mistake.js'
import {groupBy} from '../values/compare.js'
import {nameOf} from '../values/files.js'
import {Fields, isTruthy, type Value} from '../values/types.js'
import {type Base, orderingsOf, type View} from './base.js'
import {fileOf, propertiesOf} from './files.js'
import {isEmpty} from './functions/methods.js'
import {bases} from './language.js'
import {member, sortOrder} from './operators.js'

/** A file in a base. */
export class Row {
  readonly path: string
  readonly scope: Scope
  readonly #base: Base
  /** A formula has `undefined` here while it is being computed. */
  readonly #formulas = new Map<string, Value | undefined>()

  constructor(base: Base, context: Context, path: string) {
    const {catalog} = context
    const get = (name: string): Value | undefined => {
      if (name === 'this') return thisOf(context)
      if (name === 'file') return fileOf(context, path)
      if (name === 'formula')
        return new Fields(
          () => [],
          (key) => this.#formula(key)
        )
      return name === 'note' ? propertiesOf(catalog, path) : propertiesOf(catalog, path).get(name)
    }
    this.path = path
    this.scope = {language: bases, context, names: new Fields(() => [], get)}
    this.#base = base
  }

  /** Returns the value of a property, whose name has a prefix. */
  get(property: string): Value {
    const dot = property.indexOf('.')
    return member(this.scope.names.get(property.slice(0, dot)) ?? null, property.slice(dot + 1))
  }

  #formula(name: string): Value {
    const formulas = this.#formulas
    if (formulas.has(name) && formulas.get(name) === undefined)
      throw new Mistake(`The formula "${name}" uses itself`).at(this.#base.offsetOf(`${name}:`))
    if (formulas.has(name)) return formulas.get(name) ?? null
    formulas.set(name, undefined)
    try {
      const value = evaluate(this.#base.formula(name), this.scope)
      formulas.set(name, value)
      return value
    } catch (error) {
      formulas.delete(name)
      throw error instanceof Mistake ? error.at(this.#base.offsetOf(`${name}:`)) : error
    }
  }
}

/** `this` has the properties of the note that shows the base, and equals a link to it. */
function thisOf(context: Context): Value {
  const {catalog, current} = context
  if (current === undefined) return null
  const get = (key: string): Value => {
    if (key === 'file') return fileOf(context, current)
    return key === 'note'
      ? propertiesOf(catalog, current)
      : (propertiesOf(catalog, current).get(key) ?? null)
  }
  return new Fields(() => ['file', ...propertiesOf(catalog, current).keys()], get, current)
}

/** Returns a view's rows in their groups. A view without `groupBy` has one group, with no key. */
export function groupsOf(
  base: Base,
  view: View,
  context: Context
): Array<{key?: Value; items: Row[]}> {
  const {catalog} = context
  const filter = base.filterOf(view)
  const scope = {language: bases, context, names: Fields.of([['this', thisOf(context)]])}
  const paths = asksForType(filter)
    ? [...catalog.paths, ...catalog.attachments].sort(compareText)
    : (candidatesFor(filter, scope) ?? catalog.paths)
  const rows = mapRows(paths, (path) => {
    const row = new Row(base, context, path)
    return isTruthy(evaluate(filter, row.scope)) ? [row] : []
  })

  const orderings = orderingsOf(view.settings.sort)
  const keyed = rows.map((row) => ({
    row,
    keys: orderings.map(({property}) => valueOrNull(row, property))
  }))
  keyed.sort(
    (left, right) =>
      orderings.reduce(
        (order, {isDescending}, at) =>
          order || emptyLast(left.keys[at] ?? null, right.keys[at] ?? null, isDescending),
        0
      ) || sortOrder(nameOf(left.row.path), nameOf(right.row.path))
  )
  const items = keyed
    .slice(0, Number(view.settings.limit) > 0 ? Number(view.settings.limit) : undefined)
    .map(({row}) => row)
  const [grouping] = orderingsOf(view.settings.groupBy)
  if (!grouping) return [{items}]
  return groupBy(
    items,
    (row) => valueOrNull(row, grouping.property),
    (left, right) => emptyLast(left, right, grouping.isDescending)
  )
}

function emptyLast(left: Value, right: Value, isDescending: boolean): number {
  if (isEmpty(left) || isEmpty(right)) return Number(isEmpty(left)) - Number(isEmpty(right))
  return sortOrder(left, right) * (isDescending ? -1 : 1)
}

/** A value of the wrong type counts as empty. Any other mistake would give a wrong order, so it is thrown. */
export function valueOrNull(row: Row, property: string): Value {
  try {
    return row.get(property)
  } catch (error) {
    if (!(error instanceof WrongType)) throw error
    row.scope.context.mistakes.push(error)
    return null
  }
}

/** A base lists the attachments that published notes show only if it filters by the type of a file. */
function asksForType(filter: Expression): boolean {
  return dottedName(filter) === 'file.ext' || childrenOf(filter).some(asksForType)
}
