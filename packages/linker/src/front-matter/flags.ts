// The keys of front matter that decide whether a note is published.
import type {FrontMatter} from '@blocklink/core'
import {isName, valuesOf} from './fields.js'

/** For each key, the value that makes a note private. */
const privateValues = new Map([
  ['publish', false],
  ['published', false],
  ['dg-publish', false],
  ['draft', true],
  ['private', true]
])

/** Reads a value as a boolean. It may be quoted, be a word of YAML 1.1, or be followed by a comment. */
function booleanOf(value: unknown): boolean | undefined {
  const text = isName(value) || typeof value === 'boolean' ? String(value).trim() : ''
  const match = /^(?:(true|yes|on|1)|false|no|off|0)(?:\s*%%|$)/i.exec(text)
  return match ? match[1] !== undefined : undefined
}

/** Returns true if a key, in any letter case, is set to `flag`. */
export function isSet(data: FrontMatter, key: string, flag: boolean): boolean {
  return valuesOf(data, key.toLowerCase()).some((value) => booleanOf(value) === flag)
}

/** Returns the flag that makes a note private, such as `draft: true`, if it has one. */
export function privateFlagOf(data: FrontMatter, dgPublish = true): string | undefined {
  for (const [key, value] of privateValues) {
    if ((dgPublish || key !== 'dg-publish') && isSet(data, key, value)) return `${key}: ${value}`
  }
  return undefined
}

/** Returns the first key that may have been meant to make the note private, but does not clearly say so. */
export function unclearFlagOf(data: FrontMatter): string | undefined {
  return Object.keys(data).find((key) => {
    const value = data[key]
    // Only some YAML parsers merge the mappings under this key into the front matter.
    if (key === '<<') return [value].flat().some((merged) => mayBePrivate(Object(merged)))
    // In Dataview's `publish:: false`, YAML takes the first colon for a part of the key.
    const name = key.toLowerCase().replace(/\s*:+$/, '')
    if (!privateValues.has(name) || isEmpty(value)) return false
    const flag = booleanOf(value)
    if (flag !== undefined) return key.endsWith(':') && flag === privateValues.get(name)
    // Many notes use `published` for a date or a link.
    return name !== 'published' || !/\d|\[\[.*\]\]|:\/\//.test(JSON.stringify(value))
  })
}

function mayBePrivate(data: FrontMatter): boolean {
  return (privateFlagOf(data) ?? unclearFlagOf(data)) !== undefined
}

/** Templates leave keys without a value, and Obsidian does so for a checkbox that was never set. */
function isEmpty(value: unknown): boolean {
  return [value].flat().every((item) => (item ?? '') === '')
}
