/** Whether a character code may be part of a block's id: `A-Z a-z 0-9 -`. */
export function isIdCode(code: number | null): boolean {
  if (code === null) return false
  const lower = code | 32
  return (lower >= 97 && lower <= 122) || (code >= 48 && code <= 57) || code === 45
}

/** A quick look at a note. Most have no marker, and need no tree of blocks. */
export function mayHoldMarker(markdown: string): boolean {
  return markdown.includes('^') && /\^[a-z\d-]+[ \t#]*$/im.test(markdown)
}

/** A marker at the end of a block's text. */
export interface TrailingMarker {
  id: string
  /** Index of the `^`. */
  index: number
  /** Nothing but white space precedes it on its line. */
  ownLine: boolean
}

/**
 * Find the markers that end a paragraph's or heading's Markdown, for engines that hold it as a
 * string. No inline syntax can enclose them, since its closing characters would have to follow.
 *
 * `end` is where the text before them stops, without the white space or break between.
 */
export function trailingMarkers(text: string): {markers: TrailingMarker[]; end: number} {
  const markers: TrailingMarker[] = []
  let end = skipBack(text, text.length)

  while (end > 0) {
    let index = end - 1
    while (index > 0 && isIdCode(text.charCodeAt(index))) index--
    if (text[index] !== '^' || index === end - 1) break

    const before = skipBack(text, index)
    const ownLine = before === 0 || text[before - 1] === '\n'
    if (!ownLine && before === index && !text.endsWith(']]', index)) break

    markers.push({id: text.slice(index + 1, end), index, ownLine})
    end = ownLine ? skipBack(text, Math.max(before - 1, 0)) : before
    if (!ownLine) break
    if (end === before - 1 && isEscaped(text, end)) {
      end = skipBack(text, end - 1)
      break
    }
  }
  return {markers: markers.reverse(), end}
}

/** Where the spaces and tabs before `end` start. */
export function skipBack(text: string, end: number): number {
  let index = end
  while (text[index - 1] === ' ' || text[index - 1] === '\t') index--
  return index
}

/** Whether a backslash escapes the character at `end`. */
export function isEscaped(text: string, end: number): boolean {
  let index = end
  while (text[index - 1] === '\\') index--
  return (end - index) % 2 === 1
}
