// Finds where the JavaScript in MDX ends, for a page that is not MDX and so has no parser for it.
import {matchAt} from '@blocklink/core/internal'

/** A JSX tag. The name of a fragment is empty. */
export interface JsxTag {
  name: string
  isClosing: boolean
  isEmpty: boolean
  /** The attributes whose values are known without running code. */
  attributes: Map<string, string>
  end: number
}

/** Matches a comment or a string, inside which brackets do not count. */
const opaque =
  /\/\*[\s\S]*?\*\/|(?<![:\w])\/\/.*|(?<!\w)(["'])(?:\\.|(?!\1).)*\1|`(?:\\[\s\S]|[^`\\])*`/y
const tagStart = /<(\/?)([\p{L}_$][\p{L}\p{N}_$.:-]*|(?=>))/uy
const attribute = /\s*(?:(\/?>)|([^\s=/<>{}"']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(?=\{)))?|(?=\{))/y

/** Returns the first index that passes a test and is outside all brackets, comments and strings. */
function scanCode(
  text: string,
  start: number,
  isEnd: (index: number) => boolean
): number | undefined {
  let depth = 0
  for (let index = start; index <= text.length; ) {
    if (depth <= 0 && index > start && isEnd(index)) return index
    const character = text[index] ?? ''
    if (/[{[(]/.test(character)) depth++
    else if (/[}\])]/.test(character)) depth--
    index += matchAt(opaque, text, index)?.[0].length ?? 1
  }
  return undefined
}

/** Returns the end of the expression that starts at a `{`, or undefined if it is not closed. */
export function expressionEnd(text: string, start: number): number | undefined {
  return scanCode(text, start, (index) => text[index - 1] === '}')
}

/** Returns the end of a block of imports and exports, which is the first blank line outside all brackets. */
export function moduleEnd(text: string, start: number): number {
  return scanCode(text, start, (at) => matchAt(/\n[ \t]*\n/y, text, at) !== null) ?? text.length
}

/** Returns the text that an expression displays, if it contains only comments and a plain string or number. */
export function literalOf(expression: string): string | undefined {
  const code = expression.slice(1, -1).replace(/^(?:\s|\/\*[\s\S]*?\*\/|\/\/.*)*/, '')
  const literal = /^(?:(["'`])((?:(?!\1|\$\{)[^\\])*)\1|([\d.]*))\s*$/.exec(code)
  return literal ? (literal[2] ?? literal[3]) : undefined
}

/** Scans the tag that starts at a `<`, if there is one. */
export function scanTag(text: string, start: number): JsxTag | undefined {
  const [head, slash, name = ''] = matchAt(tagStart, text, start) ?? []
  if (head === undefined) return undefined
  const attributes = new Map<string, string>()

  for (let index = start + head.length; ; ) {
    const [part, close, key, double, single] = matchAt(attribute, text, index) ?? []
    if (part === undefined) return undefined
    index += part.length
    if (close)
      return {name, isClosing: slash === '/', isEmpty: close === '/>', attributes, end: index}
    let value: string | undefined = double ?? single ?? ''
    if (text[index] === '{' && (!key || part.trimEnd().endsWith('='))) {
      const end = expressionEnd(text, index)
      if (end === undefined) return undefined
      value = literalOf(text.slice(index, end))
      index = end
    }
    if (key && value !== undefined) attributes.set(key, value)
  }
}
