// The expressions of Dataview and Bases. Each language has its own parser, operators and functions.
import type {Reference} from '@blocklink/core'
import type {Context} from './context.js'
import {checkRows, checkTime} from './limits.js'
import {WrongType} from './mistake.js'
import {resolveLink} from './values/links.js'
import type {Style} from './values/text.js'
import {Fields, isTruthy, plain, typeOf, type Value} from './values/types.js'

export type Expression =
  | {type: 'literal'; value: Value}
  | {type: 'link'; reference: Reference; isEmbed: boolean}
  | {type: 'name'; name: string}
  | {type: 'list'; items: Expression[]}
  | {type: 'object'; keys: string[]; items: Expression[]}
  | {type: 'member'; object: Expression; key: Expression}
  | {type: 'lambda'; names: string[]; body: Expression}
  | {type: 'not'; operand: Expression}
  | {type: 'binary'; operator: string; left: Expression; right: Expression}
  | Call

/** For a method, the first argument is the value before the dot. */
export interface Call {
  type: 'call'
  name: string
  args: Expression[]
  isMethod: boolean
}

export interface Language {
  style: Style
  member(object: Value, key: Value, scope: Scope): Value
  /** Applies an operator other than `and` and `or`. Equality is `=`. */
  operate(operator: string, left: Value, right: Value, scope: Scope): Value
  call(call: Call, scope: Scope): Value
}

export interface Scope {
  language: Language
  context: Context
  /** The values of the names. */
  names: Fields
}

export function evaluate(expression: Expression, scope: Scope): Value {
  checkTime()
  const {language, context} = scope
  switch (expression.type) {
    case 'literal':
      return expression.value
    case 'link':
      return resolveLink(context.catalog, expression.reference, context.holder, expression.isEmbed)
    case 'name':
      return scope.names.get(expression.name) ?? null
    case 'list':
      return expression.items.map((item) => evaluate(item, scope))
    case 'object':
      return Fields.of(
        expression.items.map((item, index) => [expression.keys[index] ?? '', evaluate(item, scope)])
      )
    case 'member':
      return language.member(
        evaluate(expression.object, scope),
        plain(evaluate(expression.key, scope)),
        scope
      )
    case 'lambda':
      return (...args) =>
        evaluate(
          expression.body,
          withNames(
            scope,
            expression.names.map((name, index) => [name, args[index] ?? null])
          )
        )
    case 'not':
      return !isTruthy(evaluate(expression.operand, scope))
    case 'call':
      return language.call(expression, scope)
    default: {
      const {operator} = expression
      const left = evaluate(expression.left, scope)
      if (operator === 'and') return isTruthy(left) && isTruthy(evaluate(expression.right, scope))
      if (operator === 'or') return isTruthy(left) || isTruthy(evaluate(expression.right, scope))
      return language.operate(operator, left, evaluate(expression.right, scope), scope)
    }
  }
}

/** Returns a scope in which some more names have values. */
export function withNames(scope: Scope, entries: Array<[string, Value]>): Scope {
  return {...scope, names: scope.names.under(Fields.of(entries))}
}

export function childrenOf(expression: Expression): Expression[] {
  if ('items' in expression) return expression.items
  if ('args' in expression) return expression.args
  if ('left' in expression) return [expression.left, expression.right]
  if ('key' in expression) return [expression.object, expression.key]
  if ('body' in expression) return [expression.body]
  return 'operand' in expression ? [expression.operand] : []
}

/** Returns a name with its members, such as `file.name`, if an expression is no more than that. */
export function dottedName(expression: Expression | undefined): string | undefined {
  if (expression?.type === 'name') return expression.name
  if (expression?.type !== 'member' || expression.key.type !== 'literal') return undefined
  const object = dottedName(expression.object)
  return object && `${object}.${plain(expression.key.value)}`
}

/** The comparison operators, as tests of the order of two values. */
export const comparisons: Record<string, (order: number) => boolean> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0
}

export const arithmetic: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right
}

export function cannotOperate(operator: string, left: Value, right: Value): WrongType {
  return new WrongType(`"${operator}" does not work on ${typeOf(left)} and ${typeOf(right)}`)
}

/**
 * Maps each row to any number of results. As in Obsidian, a row is left out if one of its values has the wrong
 * type, as a missing number has. If that is so in every row, the query is wrong.
 */
export function mapRows<T, U>(rows: T[], map: (row: T) => U[]): U[] {
  const results: U[] = []
  const failures: WrongType[] = []
  for (const row of rows) {
    try {
      for (const result of map(row)) results.push(result)
    } catch (error) {
      if (!(error instanceof WrongType)) throw error
      failures.push(error)
    }
    checkRows(results)
  }
  if (failures[0] && failures.length === rows.length) throw failures[0]
  return results
}
