import type {Part} from './write.js'

/** JSON with no `<`, so that it can stand in a `<script>` as it is. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value)
  return json.includes('<') ? json.replaceAll('<', '\\u003c') : json
}

/** The JSON of an object, in parts: some fields, and then those whose JSON is at hand. */
export function withFields(object: object, fields: Record<string, Buffer>): Part[] {
  const more = Object.entries(fields).flatMap(([name, json]) => [`,"${name}":`, json])
  return [toJson(object).slice(0, -1), ...more, '}']
}
