import {createRequire} from 'node:module'
import {ensure} from '@blocklink/core/internal'
import type jexl from 'jexl'
import type {Catalog} from './catalog.js'
import {fieldOf} from './fields.js'
import {testInTime} from './in-time.js'
import {Mistake, unknown} from './mistake.js'

const names = ['title', 'path', 'type', 'tags', 'aliases', 'properties', 'backlinks', 'outlinks']
/** A template may have put one query into every note. */
const answers = new WeakMap<Catalog, Map<string, boolean[]>>()

/** Whether a Jexl expression holds, for each published note. */
export function testJexl(source: string, catalog: Catalog): boolean[] {
  const known = ensure(answers, catalog, () => new Map())
  return ensure(known, source, () => evaluate(source, catalog))
}

function evaluate(source: string, catalog: Catalog): boolean[] {
  const {Jexl} = createRequire(import.meta.url)('jexl') as typeof jexl
  const language = new Jexl()
  language.addTransforms({
    length: (value) => value?.length ?? 0,
    lower: (value) => String(value).toLowerCase(),
    upper: (value) => String(value).toUpperCase()
  })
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
    return testInTime(source, contexts, (context) => {
      try {
        return Boolean(expression.evalSync(context))
      } catch (error) {
        // As when it looks into a property that this note lacks.
        if (/^(?:Error: )*TypeError/.test(String(error))) return false
        throw error
      }
    })
  } catch (error) {
    if (error instanceof Mistake) throw error
    throw mistake ?? new Mistake(`Its Jexl is wrong: ${(error as Error).message}`)
  }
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
