import {
  type Cursor,
  columnsOfSplitTab,
  containersOf,
  readPrefix,
  skipSpace
} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import type {Outline} from '../outline/outline.js'

/** A line of an excerpt, and the line of the note that it was. */
export interface Line {
  text: string
  origin: number
  /** It continues a paragraph from outside the container that was removed. */
  lazy?: boolean
}

/** The lines from `first` to `last`, which are siblings, out of the container that holds them. */
export function liftLines(outline: Outline, first: TokenBlock, last: TokenBlock): Line[] {
  const lines = lift(outline, first, last.end, first.parent)
  const [head] = lines
  // A paragraph right under a definition may be indented as far as code.
  if (head && first.kind === 'paragraph') head.text = head.text.trimStart()
  return lines
}

/** An item as a list of its own, with the number that it shows on its page. */
export function liftItem(outline: Outline, item: TokenBlock): Line[] {
  let bullet = `${item.open.markup} `
  if (item.parent?.open.type === 'ordered_list_open') {
    let number = Number(item.parent.open.attrGet('start') ?? 1)
    for (let {previous} = item; previous; previous = previous.previous) number++
    bullet = Math.min(number, 999_999_999) + bullet
  }
  const indent = ' '.repeat(bullet.length)
  const lines = lift(outline, item, item.end, item, true)
  for (const [index, line] of lines.entries()) {
    if (index === 0) line.text = bullet + line.text
    else if (line.text && !line.lazy) line.text = indent + line.text
  }
  return lines
}

function lift(
  outline: Outline,
  first: TokenBlock,
  end: number,
  container: TokenBlock | undefined,
  moved: boolean = container !== undefined
): Line[] {
  const {lines} = outline
  const containers = containersOf(container)
  const result: Line[] = []
  let leaf = first

  for (let origin = first.line; origin <= end; origin++) {
    const source = lines[origin - 1] ?? ''
    const prefix = readPrefix(lines, origin, containers)
    let text = source.slice(prefix.index)
    if (moved && text.includes('\t')) {
      leaf = leafAt(leaf, origin)
      text = expandTabs(source, prefix, structureEnd(lines, origin, leaf))
    }
    const lazy = prefix.left.length > 0
    // Back inside its paragraph, a lazy `===`, `| - |` or indented `1.` would start a block.
    if (lazy && /^(?:[=|:-]|\s+[^\s^])/.test(text)) text = ' '.repeat(16) + text
    result.push({text, origin, lazy})
  }
  while (result.length > 1 && !result.at(-1)?.text.trim()) result.pop()
  return result
}

/** The innermost block on a line, searching on from a block that does not lie after it. */
function leafAt(from: TokenBlock, line: number): TokenBlock {
  let block = from
  while (block.end < line && block.parent) block = block.parent
  for (;;) {
    while (block.next && block.next.line <= line) block = block.next
    if (!block.first || block.first.line > line) return block
    block = block.first
  }
}

/** The column up to which a line's white space is structure. In code, what follows is content. */
function structureEnd(lines: readonly string[], line: number, leaf: TokenBlock): number {
  const containers = containersOf(leaf)
  const cursor = readPrefix(lines, line, containers)
  let limit = Infinity
  if (leaf.open.type === 'code_block') {
    limit = 4
  } else if (leaf.open.type === 'fence' && line > leaf.line && line < leaf.end) {
    limit = skipSpace(lines[leaf.line - 1] ?? '', readPrefix(lines, leaf.line, containers))
  }
  skipSpace(lines[line - 1] ?? '', cursor, limit)
  return cursor.column
}

/** A tab's width depends on its column, which is about to change, so spell out those that indent. */
function expandTabs(source: string, start: Cursor, end: number): string {
  let {index, column} = start
  let text = ''
  for (
    ;
    index < source.length &&
    (column < end || (index === start.index && columnsOfSplitTab(source, start) > 0));
    index++
  ) {
    const width = source[index] === '\t' ? 4 - (column % 4) : 1
    text += source[index] === '\t' ? ' '.repeat(width) : source[index]
    column += width
  }
  return text + source.slice(index)
}
