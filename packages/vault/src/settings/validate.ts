import {closest} from 'fastest-levenshtein'
import {configSchema, type Schema, type SchemaType} from './schema.js'

const nouns: Record<SchemaType, string> = {
  object: 'an object',
  array: 'a list',
  string: 'a text',
  boolean: 'true or false',
  integer: 'a whole number'
}

/** Returns a message if a config is invalid. `json` is the text that it was parsed from. */
export function configError(config: unknown, json: string): string | undefined {
  const {version} = Object(config)
  if (Number.isInteger(version) && version > 1)
    return `it has version ${version}, which needs a newer Blocklink`
  const repeated = repeatedKey(json)
  return repeated ? `"${repeated}" is set twice` : faultOf(config, configSchema, '')
}

function faultOf(value: unknown, schema: Schema, path: string): string | undefined {
  const name = path ? `"${path}"` : 'it'
  const types = [schema.type].flat()
  const [type] = types as [SchemaType]
  // Some keys accept a boolean or the name of a key. There, `"true"` is still a mistake for the boolean.
  const hint = typeOf(value) === type ? '' : hintFor(value, type)
  const isValid = types.some((one) => one === typeOf(value)) && !hint
  if (!isValid || Number(value) < (schema.minimum ?? -Infinity))
    return `${name} must be ${nouns[type]}, not ${JSON.stringify(value)}${hint}`
  if (value === '' && types.length > 1) return `${name} cannot be empty`

  if (schema.enum && !schema.enum.includes(value as string)) {
    const nearest = closest(String(value), schema.enum.map(String))
    return `${name} cannot be ${JSON.stringify(value)}. Did you mean ${schema.type === 'string' ? `"${nearest}"` : nearest}?`
  }
  if (schema.type !== 'object' && schema.type !== 'array') return undefined

  for (const [key, child] of Object.entries(value as object)) {
    const inner = schema.items ? `${path}[${key}]` : path ? `${path}.${key}` : key
    const {items, properties = {}} = schema
    const known = items ?? (Object.hasOwn(properties, key) ? properties[key] : undefined)
    const fault = known
      ? faultOf(child, known, inner)
      : `there is no setting "${inner}". Did you mean "${nearestKey(key)}"?`
    if (fault) return fault
  }
  return undefined
}

function typeOf(value: unknown): string {
  if (Array.isArray(value)) return 'array'
  return Number.isInteger(value) ? 'integer' : value === null ? 'null' : typeof value
}

/** Returns a suggestion with the value that was most likely meant. */
function hintFor(value: unknown, type: SchemaType): string {
  const meant =
    type === 'array' && typeof value === 'string'
      ? [value]
      : type === 'boolean' && /^(?:true|yes|on|1|false|no|off|0)$/i.test(String(value))
        ? /^(?:true|yes|on|1)$/i.test(String(value))
        : type === 'integer' && /^\d+$/.test(String(value))
          ? Number(value)
          : undefined
  return meant === undefined ? '' : `. Did you mean ${JSON.stringify(meant)}?`
}

/** Returns the setting whose name is closest to a key, in any group. */
function nearestKey(key: string): string {
  const paths = new Map<string, string>()
  for (const [outer, {properties = {}}] of Object.entries(configSchema.properties ?? {})) {
    paths.set(outer.toLowerCase(), outer)
    for (const inner of Object.keys(properties)) paths.set(inner.toLowerCase(), `${outer}.${inner}`)
  }
  return paths.get(closest(key.toLowerCase(), [...paths.keys()])) as string
}

/** `JSON.parse` keeps the last of two equal keys, so the first `exclude` would be lost silently. */
function repeatedKey(json: string): string | undefined {
  const scopes: Array<Set<string>> = []
  for (const [token, key] of json.matchAll(/("(?:[^"\\]|\\.)*")\s*:|"(?:[^"\\]|\\.)*"|[{}]/g)) {
    if (token === '{') scopes.push(new Set())
    if (token === '}') scopes.pop()
    if (key === undefined) continue
    const name = JSON.parse(key) as string
    if (scopes.at(-1)?.has(name)) return name
    scopes.at(-1)?.add(name)
  }
  return undefined
}
