// Where the JavaScript of MDX ends. A page that is not MDX has no parser for it.

/** A tag of JSX. A fragment has no name. */
export interface JsxTag {
  name: string
  isClosing: boolean
  isEmpty: boolean
  /** Those whose values are known without running code. */
  attributes: Map<string, string>
  end: number
}

/** A comment or a string, inside which no bracket counts. */
const opaque =
  /\/\*[\s\S]*?\*\/|(?<![:\w])\/\/.*|(?<!\w)(["'])(?:\\.|(?!\1).)*\1|`(?:\\[\s\S]|[^`\\])*`/y
const tagStart = /<(\/?)([\p{L}_$][\p{L}\p{N}_$.:-]*|(?=>))/uy
const attribute = /\s*(?:(\/?>)|([^\s=/<>{}"']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(?=\{)))?|(?=\{))/y

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}

/** The first index, outside brackets, comments and strings, that passes a test. */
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

/** Where the expression that starts at a `{` ends, if it does. */
export function expressionEnd(text: string, start: number): number | undefined {
  return scanCode(text, start, (index) => text[index - 1] === '}')
}

/** Where the imports and exports that start a block end: at a blank line outside all brackets. */
export function moduleEnd(text: string, start: number): number {
  return scanCode(text, start, (at) => matchAt(/\n[ \t]*\n/y, text, at) !== null) ?? text.length
}

/** What an expression shows, if it is no more than comments and a plain string or number. */
export function literalOf(expression: string): string | undefined {
  const code = expression.slice(1, -1).replace(/^(?:\s|\/\*[\s\S]*?\*\/|\/\/.*)*/, '')
  const literal = /^(?:(["'`])((?:(?!\1|\$\{)[^\\])*)\1|([\d.]*))\s*$/.exec(code)
  return literal ? (literal[2] ?? literal[3]) : undefined
}

/** The tag that starts at a `<`, if one does. */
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
