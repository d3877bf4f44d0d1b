// Finds the few notes that can pass a filter, so that a query in every note does not read every other note.
import {compareText} from '@blocklink/core/internal'
import {childrenOf, dottedName, type Expression, evaluate, type Scope} from './expression.js'
import {WrongType} from './mistake.js'
import {nameOf, notesTagged, pathInVault} from './values/files.js'
import {Fields, Link, plain, type Value} from './values/types.js'

const ownFile = /^file(?:\.link|\.file)?$/
const outgoing = /^file\.(?:outlinks|links)$/
const incoming = /^file\.(?:inlinks|backlinks)$/
/** A key of a note's own, and no formula or other part of the language. */
const property = /^(?:note\.)?(?!(?:file|formula|this|row|note)(?:\.|$))[^.]+$/

/**
 * Returns all notes for which a filter may be true, in order, or undefined if that cannot be told. The filter must
 * still be applied. `scope` has no row.
 */
export function candidatesFor(filter: Expression, scope: Scope): string[] | undefined {
  try {
    const paths = new Planner(scope).narrow(filter)
    return (
      paths &&
      [...new Set(paths)].filter((path) => scope.context.catalog.has(path)).sort(compareText)
    )
  } catch (error) {
    if (!(error instanceof WrongType)) throw error
    return undefined
  }
}

class Planner {
  readonly #scope: Scope

  constructor(scope: Scope) {
    this.#scope = scope
  }

  narrow(filter: Expression): string[] | undefined {
    if (filter.type === 'call') {
      const [subject, argument, extra] = filter.args
      return subject && argument && !extra ? this.#call(filter.name, subject, argument) : undefined
    }
    if (filter.type !== 'binary') return undefined
    const {operator, left, right} = filter
    if (operator === '=') return this.#equal(left, right) ?? this.#equal(right, left)
    if (operator !== 'and' && operator !== 'or') return undefined
    const [first, second] = [this.narrow(left), this.narrow(right)]
    if (operator === 'or') return first && second && [...first, ...second]
    return first && second && second.length < first.length ? second : (first ?? second)
  }

  #equal(subject: Expression, other: Expression): string[] | undefined {
    const {catalog} = this.#scope.context
    const name = dottedName(subject) ?? ''
    const value = this.#constant(other)
    if (typeof value === 'string' && (name === 'file.name' || name === 'file.path')) {
      const keyOf = (path: string): string =>
        name === 'file.name' ? nameOf(path) : pathInVault(catalog, path)
      return catalog.lookUp(name, value.normalize(), (path) => [keyOf(path).normalize()])
    }
    const path = this.#noteOf(value)
    if (path === undefined) return undefined
    if (ownFile.test(name)) return [path]
    return property.test(name) ? this.#linkingTo(path) : undefined
  }

  #call(method: string, subject: Expression, argument: Expression): string[] | undefined {
    const {catalog} = this.#scope.context
    const isList = subject.type === 'call' && subject.name === 'list' && subject.args.length === 1
    const name = dottedName(isList ? subject.args[0] : subject) ?? ''
    const [container, value] = [this.#constant(subject), this.#constant(argument)]
    const path = this.#noteOf(value)
    const isOwnFile = ownFile.test(dottedName(argument) ?? '')

    if (method === 'hasTag')
      return name === 'file' && typeof value === 'string' ? notesTagged(catalog, value) : undefined
    if (method === 'hasLink') {
      const from = isOwnFile ? this.#noteOf(container) : undefined
      if (from !== undefined) return this.#linkedFrom(from)
      return name === 'file' && path !== undefined ? this.#linkingTo(path) : undefined
    }
    if (!/^[ei]?contains$/.test(method)) return undefined
    if (isOwnFile && Array.isArray(container) && container.every((item) => item instanceof Link))
      return container.flatMap(({target}) => target ?? [])
    if (path === undefined) return undefined
    if (incoming.test(name)) return this.#linkedFrom(path)
    return outgoing.test(name) || property.test(name) ? this.#linkingTo(path) : undefined
  }

  /** A note may link to itself too. */
  #linkingTo(path: string): string[] {
    return [path, ...this.#scope.context.catalog.backlinksOf(path)]
  }

  #linkedFrom(path: string): string[] {
    return [path, ...this.#scope.context.catalog.outlinksOf(path)]
  }

  #noteOf(value: Value | undefined): string | undefined {
    const path =
      value instanceof Link ? value.target : value instanceof Fields ? value.path : undefined
    return this.#scope.context.catalog.has(path) ? path : undefined
  }

  /** Returns the value of an expression that is the same in every row. */
  #constant(expression: Expression): Value | undefined {
    return isConstant(expression) ? plain(evaluate(expression, this.#scope)) : undefined
  }
}

function isConstant(expression: Expression): boolean {
  return expression.type === 'name'
    ? expression.name === 'this'
    : childrenOf(expression).every(isConstant)
}
