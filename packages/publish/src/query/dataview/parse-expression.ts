// Dataview's grammar is unlike any that a parser library has: a name may contain `-`, and links and dates are literals.
import {parseReference} from '@blocklink/core/internal'
import type {Expression} from '../expression.js'
import {Mistake, unknown} from '../mistake.js'
import {parseDate, parseDuration} from '../values/dates.js'
import {Markup} from '../values/types.js'
import {functions} from './functions/index.js'
import type {Scanner} from './scanner.js'

/** The operators from the loosest to the tightest. As in Dataview, `and` and `or` bind alike. */
const levels = [/(?:and|or)(?![\p{L}\p{N}_-])|&|\|/iuy, /[<>!]=|[<>=]/y, /[-+]/y, /[*/%]/y]
const synonyms: Record<string, string> = {'&': 'and', '|': 'or'}
const constants = new Map([
  ['true', true],
  ['True', true],
  ['false', false],
  ['False', false],
  ['null', null]
])
const dayNames =
  /^(?:now|today|tomorrow|yesterday|[se]o[wmy]|(?:start|end)-of-(?:week|month|year))$/
const maxDepth = 100
const maxOperators = 500

/** Matches the start of a clause. `sort` is also a function. */
export const clauseStart: RegExp =
  /(?:from|where|limit|flatten|group|sort(?!\())(?![\p{L}\p{N}_-])/iuy

export function parseExpression(scanner: Scanner): Expression {
  return new Parser(scanner).expression()
}

export function parseLink(scanner: Scanner): (Expression & {type: 'link'}) | undefined {
  const [, bang, value] = scanner.take(/(!?)\[\[([^[\]\n]*)\]\]/y) ?? []
  if (value === undefined) return undefined
  return {type: 'link', reference: parseReference(value) ?? {name: ''}, isEmbed: bang === '!'}
}

class Parser {
  readonly #scanner: Scanner
  #depth = 0
  #operators = 0

  constructor(scanner: Scanner) {
    this.#scanner = scanner
  }

  expression(level = 0): Expression {
    const pattern = levels[level]
    if (!pattern) return this.#operand()
    let left = this.expression(level + 1)
    for (let match = this.#scanner.take(pattern); match; match = this.#scanner.take(pattern)) {
      const operator = synonyms[match[0]] ?? match[0].toLowerCase()
      this.#count()
      left = {type: 'binary', operator, left, right: this.expression(level + 1)}
    }
    return left
  }

  /** Expressions are evaluated by recursion, so their depth has a limit. */
  #count(): void {
    if (++this.#operators > maxOperators || this.#depth > maxDepth)
      throw new Mistake('An expression is too long').at(this.#scanner.position)
  }

  #operand(): Expression {
    const scanner = this.#scanner
    this.#depth++
    if (this.#depth > maxDepth) this.#count()
    let object: Expression = scanner.take(/!(?!\[\[)/y)
      ? {type: 'not', operand: this.#operand()}
      : this.#atom()
    // A member follows without a space.
    while (/[.[]/.test(scanner.source.charAt(scanner.position))) {
      this.#count()
      object = {type: 'member', object, key: this.#key()}
    }
    this.#depth--
    return object
  }

  #key(): Expression {
    const scanner = this.#scanner
    if (scanner.sign('[')) return this.#closedBy(']')
    scanner.expect('.')
    const name = scanner.identifier()
    if (name === undefined) throw scanner.expected('the name of a field')
    return {type: 'literal', value: name}
  }

  #closedBy(sign: string): Expression {
    const inner = this.expression()
    this.#scanner.expect(sign)
    return inner
  }

  #atom(): Expression {
    const scanner = this.#scanner
    const link = parseLink(scanner)
    if (link) return link
    const text = scanner.string()
    if (text !== undefined) return {type: 'literal', value: Markup.literal(text)}
    const number = scanner.take(/-?\d+(?:\.\d+)?/y)
    if (number) return {type: 'literal', value: Number(number[0])}

    const lambda = scanner.take(/\(([^()"]*)\)\s*=>/y)
    if (lambda)
      return {type: 'lambda', names: lambda[1]?.match(/[^\s,]+/g) ?? [], body: this.expression()}
    if (scanner.sign('(')) return this.#group()
    if (scanner.sign('[')) return {type: 'list', items: scanner.list(']', () => this.expression())}
    return scanner.sign('{') ? this.#object() : this.#named()
  }

  /** A lambda in parentheses may be called at once. That call has no name, and the lambda is its first argument. */
  #group(): Expression {
    const inner = this.#closedBy(')')
    if (inner.type !== 'lambda' || !this.#scanner.sign('(')) return inner
    return {
      type: 'call',
      name: '',
      args: [inner, ...this.#scanner.list(')', () => this.expression())],
      isMethod: false
    }
  }

  #object(): Expression {
    const scanner = this.#scanner
    const keys: string[] = []
    const items = scanner.list('}', () => {
      const key = scanner.string() ?? scanner.identifier()
      if (key === undefined) throw scanner.expected('a key')
      keys.push(key)
      scanner.expect(':')
      return this.expression()
    })
    return {type: 'object', keys, items}
  }

  #named(): Expression {
    const scanner = this.#scanner
    const start = scanner.next
    const isKeyword = scanner.peek(clauseStart) && !scanner.peek(/sort/iy)
    const name = isKeyword ? undefined : scanner.identifier()
    if (name === undefined) throw scanner.expected('a value')
    const constant = constants.get(name)
    if (constant !== undefined) return {type: 'literal', value: constant}
    if (!scanner.peek(/\(/y)) return {type: 'name', name}
    if (!Object.hasOwn(functions, name))
      throw unknown('function', name, Object.keys(functions)).at(start)

    scanner.expect('(')
    const bare = scanner.peek(/[^()"]+(?=\))/y)?.[0].trim() ?? ''
    const isBare =
      name === 'dur'
        ? parseDuration(bare)
        : name === 'date' && (dayNames.test(bare) || parseDate(bare))
    const args: Expression[] =
      isBare && scanner.take(/[^)]+\)/y)
        ? [{type: 'literal', value: bare}]
        : scanner.list(')', () => this.expression())
    return {type: 'call', name, args, isMethod: false}
  }
}
