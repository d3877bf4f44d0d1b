/** A block's id, as the source of a regular expression. */
export const idPattern = '[A-Za-z0-9-]+'

const wholeId = new RegExp(`^${idPattern}$`)
const idCodes = Array.from({length: 128}, (_, code) => wholeId.test(String.fromCharCode(code)))
/** A marker that ends its line, or stands before the `#`s that close a heading or the `|` that closes a row. */
const possibleMarker = new RegExp(`\\^(${idPattern})(?=[ \\t#|]*$)`, 'my')

export function isId(text: string): boolean {
  return wholeId.test(text)
}

/** Whether a character code may be part of a block's id. */
export function isIdCode(code: number | null): boolean {
  return code !== null && idCodes[code] === true
}

/** Where the id that starts at an index ends. */
export function idEnd(text: string, start: number): number {
  let end = start
  while (isIdCode(text.charCodeAt(end))) end++
  return end
}

/** A quick look at a note. Most have no marker, and need no tree of blocks. */
export function mayHoldMarker(markdown: string): boolean {
  return !possibleIds(markdown).next().done
}

/** The lower-cased ids of all that may be a marker in a note, found without parsing it. */
export function* possibleIds(markdown: string): Generator<string> {
  // To find a character is many times quicker than to let the pattern search.
  for (let at = markdown.indexOf('^'); at >= 0; at = markdown.indexOf('^', at + 1)) {
    possibleMarker.lastIndex = at
    const id = possibleMarker.exec(markdown)?.[1]
    if (id) yield id.toLowerCase()
  }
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
    const isApart = /\s/.test(text.charAt(index - 1)) || text.endsWith(']]', index)
    if (!ownLine && !isApart) break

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

/** The marker that is all of a line, if one is. Such a line ends a table, where GFM sees a row. */
export function markerLine(line: string): TrailingMarker | undefined {
  const [marker] = trailingMarkers(line).markers
  return marker?.ownLine && !line.slice(0, marker.index).trim() ? marker : undefined
}

const rowOfMarker = new RegExp(`^([ \\t]*\\|[ \\t]*)\\^(${idPattern})[ \\t]*\\|?[ \\t]*$`)

/**
 * Returns the marker that is the only cell of a row. Prettier writes that for a marker right under a table, so it
 * names the table if it is the last row and the header has more cells.
 */
export function markerRow(line: string): TrailingMarker | undefined {
  const [, before, id] = rowOfMarker.exec(line) ?? []
  return before && id ? {id, index: before.length, ownLine: true} : undefined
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
