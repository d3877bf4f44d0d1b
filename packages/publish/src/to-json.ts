import type {Part} from './write.js'

/** Returns JSON that contains no `<`, so that it is safe inside a `<script>`. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value)
  return json.includes('<') ? json.replaceAll('<', '\\u003c') : json
}

/** Returns the JSON of an object in parts, with some more fields whose JSON is already serialized. */
export function withFields(object: object, fields: Record<string, Buffer>): Part[] {
  const more = Object.entries(fields).flatMap(([name, json]) => [`,"${name}":`, json])
  return [toJson(object).slice(0, -1), ...more, '}']
}
