import {
  type Cursor,
  columnsOfSplitTab,
  containersOf,
  type IndexedBlock,
  readPrefix,
  skipSpace
} from '@blocklink/core/internal'

/** A line of an excerpt, with the number of the note's line that it came from. */
export interface Line {
  text: string
  origin: number
  /** True if the line continues a paragraph without the prefix of the container that was removed. */
  lazy?: boolean
}

/** Returns the lines of the siblings from `first` to `last`, without the prefixes of their containers. */
export function liftLines(
  lines: readonly string[],
  first: IndexedBlock,
  last: IndexedBlock
): Line[] {
  const lifted = lift(lines, first, last.end, first.parent)
  const [head] = lifted
  if (head && first.kind !== 'code' && first.parent?.kind === 'other') {
    // Another plugin's container may indent its content, or start it with the `:` of a definition.
    const prefix = first.parent.line === first.line ? /^ *(?:[:~][ \t]+)?/ : /^\s*/
    const width = prefix.exec(head.text)?.[0].length
    for (const line of lifted)
      line.text =
        line === head
          ? line.text.slice(width)
          : line.text.replace(new RegExp(`^\\s{0,${width}}`), '')
  }
  // A paragraph directly below a definition may be indented as far as a code block.
  if (head && first.kind === 'paragraph') head.text = head.text.trimStart()
  return lifted
}

/** Returns an item as a list of its own, with the number that it has on its page. */
export function liftItem(lines: readonly string[], item: IndexedBlock): Line[] {
  let first = item
  let position = 0
  for (; first.previous; first = first.previous) position++
  const {index} = readPrefix(lines, first.line, containersOf(first.parent))
  const [, start, mark = '-'] =
    /^\s*(?:(\d+)|(?=[-+*]))(.)/.exec(lines[first.line - 1]?.slice(index) ?? '') ?? []
  const bullet = `${start ? Math.min(Number(start) + position, 999_999_999) : ''}${mark} `

  const indent = ' '.repeat(bullet.length)
  const lifted = lift(lines, item, item.end, item, true)
  for (const [at, line] of lifted.entries()) {
    if (at === 0) line.text = bullet + line.text
    else if (line.text && !line.lazy) line.text = indent + line.text
  }
  return lifted
}

function lift(
  lines: readonly string[],
  first: IndexedBlock,
  end: number,
  container: IndexedBlock | undefined,
  moved: boolean = container !== undefined
): Line[] {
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
    // Without its container, a lazy `===`, `| - |` or indented `1.` would start a block. Deep indentation
    // prevents that.
    if (lazy && /^(?:[=|:-]|\s+[^\s^])/.test(text)) text = ' '.repeat(16) + text
    result.push({text, origin, lazy})
  }
  while (result.length > 1 && !result.at(-1)?.text.trim()) result.pop()
  return result
}

/** Returns the innermost block on a line. The search starts at `from`, which must not be after the line. */
function leafAt(from: IndexedBlock, line: number): IndexedBlock {
  let block = from
  while (block.end < line && block.parent) block = block.parent
  for (;;) {
    while (block.next && block.next.line <= line) block = block.next
    if (!block.first || block.first.line > line) return block
    block = block.first
  }
}

/** Returns the column up to which a line's white space is indentation. In code, the rest is content. */
function structureEnd(lines: readonly string[], line: number, leaf: IndexedBlock): number {
  const containers = containersOf(leaf)
  const cursor = readPrefix(lines, line, containers)
  let limit = Infinity
  if (leaf.kind === 'code') {
    const indent = skipSpace(lines[leaf.line - 1] ?? '', readPrefix(lines, leaf.line, containers))
    // Code that starts with less than four spaces is fenced, and loses the indentation of its fence.
    if (indent >= 4 || (line > leaf.line && line < leaf.end)) limit = Math.min(indent, 4)
  }
  skipSpace(lines[line - 1] ?? '', cursor, limit)
  return cursor.column
}

/** A tab's width depends on its column, which is about to change, so tabs that indent become spaces. */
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
