import type {Range} from '../text/offsets.js'

/** How deep parentheses may nest in a URL, as in micromark and markdown-it. */
export const maxUrlNesting = 32
const titleEnds: Record<string, string> = {'"': '"', "'": "'", '(': ')'}

/**
 * Scans the `(url "title")` of an ordinary link, if one starts at `start`. It turns a `[[1]]` before it into
 * the link's label. The URL's range includes any `<>`.
 */
export function scanResource(
  text: string,
  start: number,
  end: number = text.length
): {url: Range; end: number} | undefined {
  if (text[start] !== '(') return undefined
  const skipSpace = (from: number): number => {
    let index = from
    while (index < end && ' \t\r\n'.includes(text[index] as string)) index++
    return index
  }

  const urlStart = skipSpace(start + 1)
  const urlEnd =
    text[urlStart] === '<'
      ? enclosedEnd(text, urlStart, end, '>', '<\r\n')
      : bareEnd(text, urlStart, end)
  if (urlEnd === undefined) return undefined

  let index = skipSpace(urlEnd)
  const close = index > urlEnd ? titleEnds[text[index] ?? ''] : undefined
  if (close)
    index = skipSpace(enclosedEnd(text, index, end, close, close === ')' ? '(' : '') ?? end)
  return index < end && text[index] === ')'
    ? {url: {start: urlStart, end: urlEnd}, end: index + 1}
    : undefined
}

/** Returns the end of a URL in `<>` or of a title, unless it contains an unescaped character from `forbidden`. */
function enclosedEnd(
  text: string,
  start: number,
  end: number,
  close: string,
  forbidden: string
): number | undefined {
  for (let index = start + 1; index < end; index++) {
    const character = text[index] as string
    if (character === close) return index + 1
    if (forbidden.includes(character)) break
    if (character === '\\') index++
  }
  return undefined
}

function bareEnd(text: string, start: number, end: number): number | undefined {
  let depth = 0
  let index = start
  for (; index < end; index++) {
    const character = text[index] as string
    if (character <= ' ' || character === '\x7F' || (character === ')' && depth === 0)) break
    if (character === '\\' && (text[index + 1] ?? '') > ' ') index++
    else if (character === ')') depth--
    else if (character === '(' && ++depth > maxUrlNesting) return undefined
  }
  return depth === 0 ? index : undefined
}

const referenceLabel = /\[(?!\^)((?:[^[\]\\]|\\[\s\S]){1,999})\]/y

/** Scans the `[label]` of a reference link. If the label is defined, a `[[1]]` before it is not a wikilink. */
export function scanLabel(
  text: string,
  start: number,
  end: number = text.length
): string | undefined {
  if (text[start] !== '[') return undefined
  referenceLabel.lastIndex = start
  const label = referenceLabel.exec(text)?.[1]
  return referenceLabel.lastIndex <= end ? label : undefined
}
