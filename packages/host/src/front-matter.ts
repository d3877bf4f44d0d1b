import type {Options} from '@blocklink/core'
import {withoutComments} from '@blocklink/note/internal/published'

/**
 * Removes the `%%comments%%` from front matter that a host has parsed by itself, if the preset is on. Returns the
 * same value if it has none.
 */
export function cleanFrontMatter<T>({preset}: Pick<Options, 'preset'>, data: T): T {
  const {switches} = (preset ?? {}) as {switches?: {comments?: boolean}}
  return switches && switches.comments !== false ? (clean(data, new Set()) as T) : data
}

/** `open` has the lists and objects around a value, since YAML's aliases can make a circle. */
function clean(value: unknown, open: Set<unknown>): unknown {
  if (typeof value === 'string')
    return value.includes('%%') ? withoutComments(value, () => {}).trim() : value
  const isPlain = Array.isArray(value) || value?.constructor === Object
  if (!isPlain || open.has(value)) return value
  open.add(value)
  const entries = Object.entries(value as object)
  const cleaned = entries.map(([key, part]) => [key, clean(part, open)] as const)
  open.delete(value)
  if (cleaned.every(([, part], at) => part === entries[at]?.[1])) return value
  return Array.isArray(value) ? cleaned.map(([, part]) => part) : Object.fromEntries(cleaned)
}
