import type {Block} from './placement.js'

/** A place in a line. Columns start at 0 and count tab stops, so one may lie inside a tab. */
export interface Cursor {
  index: number
  column: number
}

/** The `>`, bullets and indentation with which a line opens or continues its containers. */
export interface Prefix extends Cursor {
  /** The containers that the line has left, outermost first. */
  left: Block[]
}

const bullet = /(?:[-+*]|\d{1,9}[.)])/y
const footnoteLabel = /\[\^[^\]\s]+\]:[ \t]*/y
const widths = new WeakMap<Block, number>()

/** The quotes, items and footnotes from the outermost down to `block` itself. */
export function containersOf(block: Block | undefined): Block[] {
  const containers = []
  for (let current = block; current; current = current.parent) {
    const {kind} = current
    if (kind === 'quote' || kind === 'item' || kind === 'footnote') containers.push(current)
  }
  return containers.reverse()
}

/** Measure a line's prefix, given the containers that a parser found around it. */
export function readPrefix(lines: readonly string[], line: number, containers: Block[]): Prefix {
  const text = lines[line - 1] ?? ''
  const prefix: Prefix = {index: 0, column: 0, left: []}

  for (const [depth, container] of containers.entries()) {
    const cursor = {index: prefix.index, column: prefix.column}
    let inside = true

    if (container.kind === 'quote') {
      skipSpace(text, cursor)
      inside = text[cursor.index] === '>'
      advance(text, cursor, cursor.index + 1)
      skipSpace(text, cursor, 1)
    } else if (container.line === line) {
      openContainer(text, cursor, container)
    } else {
      if (container.kind === 'item' && !widths.has(container)) {
        readPrefix(lines, container.line, containers.slice(0, depth + 1))
      }
      const width = widths.get(container) ?? 4
      inside = skipSpace(text, cursor, width) === width || cursor.index === text.length
    }

    if (!inside) {
      prefix.left = containers.slice(depth)
      break
    }
    prefix.index = cursor.index
    prefix.column = cursor.column
  }
  return prefix
}

/** How many quotes and items around `block` the line has left. */
export function outdentOf(lines: readonly string[], line: number, block: Block): number {
  const {left} = readPrefix(lines, line, containersOf(block.parent))
  return left.filter(({kind}) => kind !== 'footnote').length
}

/** The prefix that a new line needs to stay in the containers around `block`. */
export function continuationOf(lines: readonly string[], block: Block): string {
  return continuationIn(lines, containersOf(block.parent))
}

/** The prefix that a new line needs to stay in some containers. */
export function continuationIn(lines: readonly string[], containers: Block[]): string {
  const prefixes = containers.map((container, depth) => {
    if (container.kind === 'quote') return '> '
    readPrefix(lines, container.line, containers.slice(0, depth + 1))
    return ' '.repeat(widths.get(container) ?? 4)
  })
  return prefixes.join('')
}

/** The blank lines between a block and the one before it, counted up to two. */
export function gapAbove(lines: readonly string[], {line, parent, previous}: Block): number {
  const containers = containersOf(parent)
  const isBlank = (at: number): boolean =>
    !lines[at - 1]?.slice(readPrefix(lines, at, containers).index).trim()
  let gap = 0
  while (previous && gap < 2 && line - gap - 1 > previous.line && isBlank(line - gap - 1)) gap++
  return gap
}

/** How many columns of the tab at its end a prefix has taken; 0 if it does not end inside one. */
export function columnsOfSplitTab(text: string, {index, column}: Cursor): number {
  const cursor = {index: 0, column: 0}
  advance(text, cursor, index)
  return text[index] === '\t' ? column - cursor.column : 0
}

function openContainer(text: string, cursor: Cursor, container: Block): void {
  const start = cursor.column
  const pattern = container.kind === 'item' ? bullet : footnoteLabel
  skipSpace(text, cursor)
  pattern.lastIndex = cursor.index
  if (pattern.test(text)) advance(text, cursor, pattern.lastIndex)
  if (container.kind !== 'item') return

  // Content starts after the spaces, unless they are indented code or all there is.
  const content = {...cursor}
  const spaces = skipSpace(text, content)
  const padding = spaces > 4 || content.index === text.length ? 1 : spaces
  widths.set(container, cursor.column + padding - start)
  skipSpace(text, cursor, padding)
}

function advance(text: string, cursor: Cursor, end: number): void {
  for (; cursor.index < end; cursor.index++) {
    cursor.column += text[cursor.index] === '\t' ? 4 - (cursor.column % 4) : 1
  }
}

/** Move over at most `limit` columns of white space, and say how many there were. */
export function skipSpace(text: string, cursor: Cursor, limit: number = Infinity): number {
  let size = 0
  for (; size < limit; size++) {
    const character = text[cursor.index]
    if (character !== ' ' && character !== '\t') break
    cursor.column++
    if (character === ' ' || cursor.column % 4 === 0) cursor.index++
  }
  return size
}
