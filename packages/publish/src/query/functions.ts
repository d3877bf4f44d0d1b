// How a language's table of functions declares the types of their arguments.
import type {Scope} from './expression.js'
import {checkLength, checkRows} from './limits.js'
import {WrongType} from './mistake.js'
import {plain, type Types, typeOf, type Value} from './values/types.js'

export type Builtin = (args: Value[], scope: Scope, name: string) => Value
export type Functions = Record<string, Builtin>

type Parameter = keyof Types | 'any' | `${keyof Types | 'any'}?`
type TypeOf<Name> = Name extends keyof Types ? Types[Name] : Value
type Arguments<List extends Parameter[]> = {
  [At in keyof List]: List[At] extends `${infer Name}?`
    ? TypeOf<Name> | undefined
    : TypeOf<List[At]>
}

/** Makes a function that checks its arguments. It returns null if one that needs a certain type is null. */
export function takes<const List extends Parameter[]>(
  parameters: List,
  run: (args: Arguments<List>, scope: Scope) => Value | undefined
): Builtin {
  const required = parameters.filter((one) => !one.endsWith('?')).length
  return (args, scope, name) => {
    const wrong = (): WrongType =>
      new WrongType(
        `${name}() takes (${parameters.join(', ')}), and not (${args.map(typeOf).join(', ')})`
      )
    if (args.length < required || args.length > parameters.length) throw wrong()
    const checked: Array<Value | undefined> = []
    for (const [at, value] of args.entries()) {
      const type = parameters[at]?.replace('?', '')
      if (type === 'any') checked.push(value)
      else if (value === null && at < required) return null
      else if (value !== null && typeOf(value) !== type) throw wrong()
      else checked.push(plain(value) ?? undefined)
    }
    return run(checked as Arguments<List>, scope) ?? null
  }
}

/** Makes a function apply to each item if the argument at one of some positions is a list. */
export function forEachItem(builtin: Builtin, positions: number[] = [0]): Builtin {
  const apply: Builtin = (args, scope, name) => {
    const lists = positions.map((at) => args[at]).filter((value) => Array.isArray(value))
    if (lists.length === 0) return builtin(args, scope, name)
    return Array.from({length: Math.min(...lists.map(({length}) => length))}, (_, index) => {
      const items = args.map((value, at) =>
        positions.includes(at) && Array.isArray(value) ? (value[index] ?? null) : value
      )
      return apply(items, scope, name)
    })
  }
  return apply
}

export function functionNamed(table: Functions | undefined, name: string): Builtin | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined
}

// The operations that both languages have, and that need a limit or more than one line.

export function round(number: number, digits = 0): number {
  return digits > 0 ? Number(number.toFixed(Math.min(digits, 100))) : Math.round(number)
}

export function repeat(text: string, count: number): string {
  checkLength(text.length * count)
  return text && count > 0 ? text.repeat(count) : ''
}

export function flatten(list: Value[], depth: number): Value[] {
  const flat: Value[] = []
  for (const item of list) {
    for (const one of Array.isArray(item) && depth > 0 ? flatten(item, depth - 1) : [item])
      flat.push(one)
    checkRows(flat)
  }
  return flat
}

export function reverseText(text: string): string {
  return [...text].reverse().join('')
}
