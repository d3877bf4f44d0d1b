// A string of YAML, TOML or JSON may spell its characters in other ways than they are.
import type {Range} from '@blocklink/core/internal'

/** A string in a file, with the range inside its quotes. */
export interface Quoted extends Range {
  value: string
  quote: '"' | "'" | ''
}

const doubleEscape = /\\(?:x..|u.{4}|U.{8}|\n[ \t]*|.)/y

/** Make a function from an offset in a string's value to one in its file. */
export function offsetsInQuoted(
  file: string,
  {start, end, value, quote}: Quoted
): (offset: number) => number {
  if (file.slice(start, end) === value) return (offset) => start + offset
  const offsets: number[] = []
  for (let at = start; at < end && offsets.length < value.length; ) {
    const wanted = value[offsets.length] as string
    doubleEscape.lastIndex = at
    const escaped = quote === '"' ? doubleEscape.exec(file)?.[0] : undefined
    // Indentation and folded line breaks stand for nothing, or for one space.
    const isSpare = escaped ? escaped[1] === '\n' : /\s/.test(file.charAt(at)) && /\S/.test(wanted)
    if (!isSpare) offsets.push(at)
    if (escaped?.[1] === 'U' && /\p{Surrogate}/u.test(wanted)) offsets.push(at)
    at += escaped?.length ?? (quote === "'" && file.startsWith("''", at) ? 2 : 1)
  }
  return (offset) => offsets[offset] ?? end
}

/** Text as it must be written between some quotes. */
export function escapeQuoted(text: string, quote: Quoted['quote']): string {
  if (quote === '"') return JSON.stringify(text).slice(1, -1)
  return quote ? text.replaceAll("'", "''") : text
}

/** A text as a value that every YAML parser reads as that text, in a list too. Plain words need no quotes. */
export function yamlString(text: string): string {
  const isWords = /^\p{L}[\p{L}\p{M}\p{N} _./()'’-]*(?<! )$/u.test(text)
  return isWords && !/^(?:y|n|yes|no|on|off|true|false|null)$/i.test(text)
    ? text
    : JSON.stringify(text)
}
