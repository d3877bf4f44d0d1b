// Finds Dataview's inline fields in text. This needs no part of the query engine.
import {type Range, type Splice, splice} from '@blocklink/core/internal'
import {literal} from '../write/literal.js'

/** `[key:: value]` or `(key:: value)`. The range includes the brackets. */
export interface BracketedField extends Range {
  key: string
  /** The range of the value, without the spaces around it. */
  value: Range
  showsKey: boolean
}

const opening = /(?<![[\\])[[(]([^[\]()\n:]{1,100})::([ \t]*)/g

/**
 * Returns the bracketed fields in inline Markdown whose code is blanked out. Unless `isLenient`, a space must follow
 * the `::`, since `(std::vector)` is no field to an author without Dataview.
 */
export function bracketedFields(text: string, isLenient: boolean): BracketedField[] {
  const fields: BracketedField[] = []
  for (const {0: head, 1: key = '', 2: spaces, index: start} of text.matchAll(opening)) {
    const isLink = text[start] === '(' && text[start - 1] === ']' && fields.at(-1)?.end !== start
    if (isLink || start < (fields.at(-1)?.end ?? 0) || !(spaces || isLenient) || !key.trim())
      continue
    const close = closingOf(text, start)
    if (close === undefined || text.startsWith('](', close)) continue
    const from = start + head.length
    const value = {start: from, end: from + text.slice(from, close).trimEnd().length}
    fields.push({start, end: close + 1, key: key.trim(), value, showsKey: text[start] === '['})
  }
  return fields
}

function closingOf(text: string, start: number): number | undefined {
  const [open, close] = text[start] === '[' ? '[]' : '()'
  let depth = 0
  for (let at = start; at < Math.min(text.length, start + 5000) && text[at] !== '\n'; at++) {
    if (text[at] === '\\') at++
    else if (text[at] === open) depth++
    else if (text[at] === close && --depth === 0) return at
  }
  return undefined
}

/** Returns the key of a line such as `**Key**:: value`, without its formatting, and the offset of its value. */
export function lineField(line: string): {key: string; start: number} | undefined {
  const end = line.indexOf('::')
  const key = line.slice(0, Math.max(end, 0)).replace(/^[^\p{L}\p{N}]+|[\s*_~=]+$/gu, '')
  return /^[\p{L}\p{M}\p{N}\p{Extended_Pictographic}\s/_-]+$/u.test(key)
    ? {key, start: end + 2}
    : undefined
}

/** Returns the changes that show a field as Dataview does. Its value stays as it is written, unless `shown` replaces it. */
export function fieldSplices(
  {start, end, key, value, showsKey}: BracketedField,
  shown?: string
): Splice[] {
  const label = showsKey
    ? `<span class="blocklink-field-key">${literal(key.replace(/^[*_~=]+|[*_~=]+$/g, ''))}</span> `
    : ''
  const open = `<span class="blocklink-field">${label}`
  if (shown !== undefined) return [{start, end, text: `${open}${shown}</span>`}]
  return [
    {start, end: value.start, text: open},
    {start: value.end, end, text: '</span>'}
  ]
}

/** Returns a passage's words with its fields as a page shows them. */
export function withoutFieldSyntax(words: string): string {
  const fields = words.includes(':: ')
    ? bracketedFields(
        words.replace(/`[^`]*`/g, (code) => '`'.repeat(code.length)),
        false
      )
    : []
  const splices = fields.map(({start, end, key, value, showsKey}) => ({
    start,
    end,
    text: (showsKey ? `${key} ` : '') + words.slice(value.start, value.end)
  }))
  return splice(words, splices)
}
