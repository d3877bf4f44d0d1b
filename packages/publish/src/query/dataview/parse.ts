import type {Reference} from '@blocklink/core'
import type {Expression} from '../expression.js'
import {Mistake, Unsupported} from '../mistake.js'
import {clauseStart, parseExpression, parseLink} from './parse-expression.js'
import {Scanner} from './scanner.js'

export interface Query {
  type: 'list' | 'table' | 'task'
  /** False after `WITHOUT ID`. */
  showsId: boolean
  columns: Named[]
  source: Source | undefined
  clauses: Clause[]
}

/** An expression with the name after `AS`, or else with its own text. */
export interface Named {
  name: string
  expression: Expression
  offset: number
}

export type Source =
  | {type: 'tag' | 'path'; name: string}
  | {type: 'incoming' | 'outgoing'; reference: Reference}
  | {type: 'not'; source: Source}
  | {type: 'and' | 'or'; left: Source; right: Source}

export type Clause = {offset: number} & (
  | {type: 'where' | 'limit'; expression: Expression}
  | ({type: 'group' | 'flatten'} & Named)
  | {type: 'sort'; keys: Array<{expression: Expression; isDescending: boolean}>}
)

const maxSources = 500

export function parseQuery(text: string): Query {
  const scanner = new Scanner(text)
  const type = scanner.keyword('list', 'table', 'task', 'calendar') as
    | Query['type']
    | 'calendar'
    | undefined
  if (!type) throw scanner.expected('LIST, TABLE or TASK')
  if (type === 'calendar') throw new Unsupported('CALENDAR is not supported').at(scanner.position)
  const showsId = !scanner.take(/without\s+id\b/iy)
  const columns: Named[] = []
  if (type !== 'task' && !scanner.isAtEnd && !scanner.peek(clauseStart)) {
    do columns.push(parseNamed(scanner))
    while (type === 'table' && scanner.sign(','))
  }
  const source = scanner.keyword('from') ? parseSource(scanner, {left: maxSources}) : undefined
  const clauses: Clause[] = []
  while (!scanner.isAtEnd) clauses.push(parseClause(scanner))
  return {type, showsId, columns, source, clauses}
}

/** Parses the expression of an inline query. */
export function parseInline(text: string): Expression {
  const scanner = new Scanner(text)
  const expression = parseExpression(scanner)
  if (!scanner.isAtEnd) throw scanner.expected('an operator')
  return expression
}

function parseNamed(scanner: Scanner): Named {
  const offset = scanner.next
  const expression = parseExpression(scanner)
  const written = scanner.source.slice(offset, scanner.position).replace(/\s+/g, ' ')
  const name = scanner.keyword('as') ? (scanner.string() ?? scanner.identifier()) : written
  if (name === undefined) throw scanner.expected('a name')
  return {name, expression, offset}
}

function parseClause(scanner: Scanner): Clause {
  const offset = scanner.next
  const type = scanner.keyword('where', 'limit', 'flatten', 'group', 'sort')
  if (type === 'where' || type === 'limit')
    return {type, expression: parseExpression(scanner), offset}
  if (type === 'group' && !scanner.keyword('by')) throw scanner.expected('BY')
  if (type === 'group' || type === 'flatten') return {type, ...parseNamed(scanner)}
  if (!type) throw scanner.expected('WHERE, SORT, GROUP BY, FLATTEN or LIMIT')

  const keys = []
  do {
    const expression = parseExpression(scanner)
    const direction = scanner.keyword('asc', 'ascending', 'desc', 'descending')
    keys.push({expression, isDescending: direction?.startsWith('desc') === true})
  } while (scanner.sign(','))
  return {type: 'sort', keys, offset}
}

function parseSource(scanner: Scanner, budget: {left: number}): Source {
  let left = parseOneSource(scanner, budget)
  for (;;) {
    const word = scanner.keyword('and', 'or') ?? scanner.take(/[&|]/y)?.[0]
    if (!word) return left
    const type = word === 'and' || word === '&' ? 'and' : 'or'
    left = {type, left, right: parseOneSource(scanner, budget)}
  }
}

function parseOneSource(scanner: Scanner, budget: {left: number}): Source {
  const offset = scanner.next
  if (budget.left-- === 0) throw new Mistake(`It has more than ${maxSources} sources`).at(offset)
  if (scanner.take(/[-!]/y)) return {type: 'not', source: parseOneSource(scanner, budget)}
  if (scanner.sign('(')) {
    const source = parseSource(scanner, budget)
    scanner.expect(')')
    return source
  }
  if (scanner.peek(/csv\(/iy)) throw new Unsupported('csv() is not supported').at(offset)
  const tag = scanner.take(/#([^\s!-,.:-@[-^`{-~]+)/y)?.[1]
  if (tag) return {type: 'tag', name: tag}
  const path = scanner.string()
  if (path !== undefined) return {type: 'path', name: path}

  const isOutgoing = scanner.take(/outgoing\s*\(/iy) !== undefined
  const link = parseLink(scanner)
  if (!link) throw scanner.expected(isOutgoing ? 'a [[link]]' : 'a #tag, a "folder" or a [[link]]')
  if (isOutgoing) scanner.expect(')')
  return {type: isOutgoing ? 'outgoing' : 'incoming', reference: link.reference}
}
