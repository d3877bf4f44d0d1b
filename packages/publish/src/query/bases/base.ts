// Reads the YAML of a base.
import {ensure} from '@blocklink/core/internal'
import {load} from 'js-yaml'
import type {Expression} from '../expression.js'
import {Mistake, unknown} from '../mistake.js'
import {parseExpression} from './parse-expression.js'

type Mapping = Record<string, unknown>

export interface View {
  type: string
  name: string
  /** The view's YAML. Each type of view has settings of its own. */
  settings: Mapping
}

/** A property to sort or group by. */
export interface Ordering {
  property: string
  isDescending: boolean
}

/** YAML's aliases can make a filter of any size, or one that contains itself. */
const maxFilters = 500

/** A parsed base. Each part is parsed when a view needs it, so a mistake in one view does not affect the others. */
export class Base {
  readonly views: View[]
  readonly #source: string
  readonly #data: Mapping
  readonly #expressions = new Map<string, Expression>()

  constructor(source: string) {
    this.#source = source
    this.#data = readYaml(source)
    const {views = []} = this.#data
    if (!Array.isArray(views))
      throw new Mistake('"views" must be a list').at(this.offsetOf('views'))
    this.views = (views.length > 0 ? views.slice(0, 100) : [{}]).map((view) => {
      const settings = mappingOf(view)
      return {
        type: String(settings.type ?? 'table'),
        name: String(settings.name ?? 'Table'),
        settings
      }
    })
  }

  /** Returns the offset of a text's first occurrence in the base. The YAML parser reports no positions for values. */
  offsetOf(text: string): number {
    const [line = ''] = text.split('\n')
    const found = [line, line.slice(0, 12)]
      .map((part) => this.#source.indexOf(part))
      .find((at) => at >= 0)
    return found ?? 0
  }

  /** Returns the filters of the base and of a view as one expression. */
  filterOf({settings}: View): Expression {
    return this.#filter({and: [this.#data.filters, settings.filters]}, {left: maxFilters})
  }

  #filter(written: unknown, budget: {left: number}): Expression {
    if (budget.left-- === 0) throw new Mistake(`It has more than ${maxFilters} filters`)
    if (written === undefined || written === null || written === '')
      return {type: 'literal', value: true}
    if (typeof written !== 'object') return this.#expression(String(written))
    const parts = Object.entries(Array.isArray(written) ? {and: written} : written).map(
      ([key, list]): Expression => {
        if (!['and', 'or', 'not'].includes(key))
          throw unknown('filter', key, ['and', 'or', 'not']).at(this.offsetOf(key))
        const filters = [list ?? []].flat().map((one) => this.#filter(one, budget))
        if (key !== 'not') return joined(key, filters)
        return joined(
          'and',
          filters.map((operand) => ({type: 'not', operand}))
        )
      }
    )
    return joined('and', parts)
  }

  #expression(source: string): Expression {
    try {
      return ensure(this.#expressions, source, () => parseExpression(source))
    } catch (error) {
      throw error instanceof Mistake ? error.at(this.offsetOf(source)) : error
    }
  }

  formula(name: string): Expression {
    const formulas = mappingOf(this.#data.formulas)
    if (!Object.hasOwn(formulas, name))
      throw unknown('formula', name, Object.keys(formulas)).at(this.offsetOf(`formula.${name}`))
    return this.#expression(String(formulas[name] || 'null'))
  }

  /** Returns the formula of a summary that the base defines itself. */
  summary(name: string): Expression | undefined {
    const summaries = mappingOf(this.#data.summaries)
    return Object.hasOwn(summaries, name) ? this.#expression(String(summaries[name])) : undefined
  }

  /** Returns the heading of a property's column. */
  labelOf(property: string): string {
    const entries = Object.entries(mappingOf(this.#data.properties))
    const {displayName} = mappingOf(entries.find(([key]) => qualified(key) === property)?.[1])
    return String(
      displayName ?? property.replace(/^(?:note|formula)\./, '').replace(/^file\./, 'file ')
    )
  }
}

/** Returns a property's name with its prefix: `note.`, `file.` or `formula.`. */
export function qualified(property: unknown): string {
  return String(property).replace(/^(?!(?:note|file|formula)\.)/, 'note.')
}

/** Reads `sort` or `groupBy`. Older files say `column` for `property`. */
export function orderingsOf(written: unknown): Ordering[] {
  return [written ?? []].flat().map((entry) => {
    const {property, column, direction} = mappingOf(entry)
    return {
      property: qualified(property ?? column ?? entry),
      isDescending: /^desc/i.test(String(direction))
    }
  })
}

export function mappingOf(value: unknown): Mapping {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
    ? (value as Mapping)
    : {}
}

function joined(operator: string, [first, ...rest]: Expression[]): Expression {
  return rest.reduce(
    (left, right) => ({type: 'binary', operator, left, right}),
    first ?? {type: 'literal', value: true}
  )
}

function readYaml(source: string): Mapping {
  let data: unknown
  try {
    data = source.trim() ? load(source) : {}
  } catch (error) {
    const {message, mark} = error as Error & {mark?: {position: number}}
    throw new Mistake(`Its YAML is wrong: ${message.split('\n')[0]}`).at(mark?.position ?? 0)
  }
  if (mappingOf(data) !== data)
    throw new Mistake('It has no keys', 'A base has `filters` and `views`')
  return data as Mapping
}
