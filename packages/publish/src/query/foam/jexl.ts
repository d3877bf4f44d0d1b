import {createRequire} from 'node:module'
import type jexl from 'jexl'
import type {Catalog} from '../catalog.js'
import {stoppable} from '../limits.js'
import {Mistake, unknown} from '../mistake.js'
import {fieldOf} from './fields.js'

const names = ['title', 'path', 'type', 'tags', 'aliases', 'properties', 'backlinks', 'outlinks']
const orderings: Record<string, (left: string, right: string) => boolean> = {
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right
}

/** Returns whether a Jexl expression is true, for each published note. A template may have put it in every note. */
export function testJexl(source: string, catalog: Catalog): boolean[] {
  return catalog.cached(`jexl\0${source}`, () => evaluate(source, catalog))
}

function evaluate(source: string, catalog: Catalog): boolean[] {
  const {Jexl} = createRequire(import.meta.url)('jexl') as typeof jexl
  const language = new Jexl()
  language.addTransforms({
    length: (value) => value?.length ?? 0,
    lower: (value) => String(value).toLowerCase(),
    upper: (value) => String(value).toUpperCase()
  })
  // JavaScript would compare a blank value as 0, so that it is before any date.
  const isBlank = (value: unknown): boolean => value === null || value === undefined || value === ''
  for (const [sign, test] of Object.entries(orderings))
    language.addBinaryOp(
      sign,
      20,
      (left, right) => !isBlank(left) && !isBlank(right) && test(left, right)
    )
  // Tags and links take a parse of every note, so only what the expression may name is looked up.
  const wanted = source.includes('[') ? names : names.filter((name) => source.includes(name))
  // Jexl keeps only the message of what is thrown inside it.
  let mistake: Mistake | undefined

  /** To Jexl a mistyped name is `undefined`, so `resource.propertes.draft != true` would hold for every note. */
  const strict = (values: Record<string, unknown>, kind: string, known: string[]): object =>
    new Proxy(values, {
      get(_, name) {
        // Jexl asks each value whether it is a promise.
        if (typeof name === 'symbol' || name === 'then') return undefined
        if (known.includes(name)) return values[name]
        mistake = unknown(kind, name, known)
        throw mistake
      }
    })
  const contexts = catalog.paths.map((path) => {
    const resource = Object.fromEntries(wanted.map((name) => [name, read(catalog, path, name)]))
    return strict({resource: strict(resource, 'field of `resource`', names)}, 'name', ['resource'])
  })

  try {
    const expression = language.compile(source)
    countLists(expression._getAst())
    const matches = (context: object): boolean => {
      try {
        return Boolean(expression.evalSync(context))
      } catch (error) {
        // This happens when the expression reads a member of a property that this note lacks.
        if (/^(?:Error: )*TypeError/.test(String(error))) return false
        throw error
      }
    }
    return stoppable(source, () => contexts.map(matches))
  } catch (error) {
    if (error instanceof Mistake) throw error
    throw mistake ?? new Mistake(`Its Jexl is wrong: ${(error as Error).message}`)
  }
}

/** To Jexl `tags.length` is the length of the first tag. This rewrites each `.length` as `|length`. */
function countLists(node: object): void {
  const {type, value, from} = node as {type?: string; value?: unknown; from?: object}
  for (const child of Object.values(node)) if (typeof child === 'object' && child) countLists(child)
  if (type === 'Identifier' && value === 'length' && from)
    Object.assign(node, {type: 'FunctionCall', pool: 'transforms', name: 'length', args: [from]})
}

/** A link has the shape that it has in Foam. */
function read(catalog: Catalog, path: string, name: string): unknown {
  const link = (from: string, to: string): object => ({
    source: {path: `/${from}`},
    target: {path: `/${to}`}
  })
  if (name === 'backlinks') return catalog.backlinksOf(path).map((from) => link(from, path))
  if (name === 'outlinks') return catalog.outlinksOf(path).map((to) => link(path, to))
  return fieldOf(catalog, path, name)
}
