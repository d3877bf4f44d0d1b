import {
  columnsOfSplitTab,
  containersOf,
  continuationOf,
  countWhile,
  gapAbove,
  type Range,
  readPrefix,
  type Splice,
  splice
} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {type Outline, textRange} from '@blocklink/note/internal'

/** Collects changes to a passage's Markdown. The rest of the text stays as it was written. */
export class Draft {
  readonly outline: Outline
  #splices: Splice[] = []
  #sorted = true

  constructor(outline: Outline) {
    this.outline = outline
  }

  replace({start, end}: Range, text: string): void {
    this.#sorted &&= start >= (this.#splices.at(-1)?.start ?? 0)
    this.#splices.push({start, end, text})
  }

  /** Insertions at one offset keep their order. */
  insert(offset: number, text: string): void {
    this.replace({start: offset, end: offset}, text)
  }

  /** Returns a range with the changes so far, and with the `extra` ones. */
  read(range: Range, extra: Splice[] = []): string {
    if (!this.#sorted) this.#splices.sort((left, right) => left.start - right.start)
    this.#sorted = true
    const from = countWhile(this.#splices, ({start}) => start < range.start)
    const to = countWhile(this.#splices, ({start}) => start <= range.end)
    return splice(this.outline.markdown, [...this.#splices.slice(from, to), ...extra], range)
  }

  /** Returns a part of a paragraph or heading with the changes so far, and without the prefixes of its lines. */
  readText(block: TokenBlock, range: Range): string {
    const {offsets, lines} = this.outline
    const prefixes: Splice[] = []
    for (
      let line = offsets.pointOf(range.start).line + 1;
      line <= block.end && offsets.lineStart(line) <= range.end;
      line++
    ) {
      const indent =
        /^[ \t]*/.exec(lines[line - 1]?.slice(this.#prefixSize(block, line)) ?? '')?.[0] ?? ''
      const start = offsets.lineStart(line)
      prefixes.push({start, end: start + this.#prefixSize(block, line) + indent.length, text: ''})
    }
    return this.read(range, prefixes)
  }

  /** Returns the range of a paragraph's or heading's text, without its markers. */
  textRange(block: TokenBlock): Range {
    return textRange(this.outline, block)
  }

  /** Returns the range from the end of a block's first prefix to the end of its last non-blank line. */
  rangeOf(block: TokenBlock): Range {
    const {offsets} = this.outline
    return {
      start: offsets.lineStart(block.line) + this.#prefixSize(block, block.line),
      end: offsets.lineEnd(this.#lastLine(block))
    }
  }

  /** Replaces a block with blocks of Markdown. */
  rewrite(block: TokenBlock, markdown: string, range: Range = this.rangeOf(block)): void {
    const text = this.#gapBefore(block) + markdown + this.#gapAfter(block)
    this.replace(range, this.#splitTab(block, range.start) + this.#indent(block, text))
  }

  /** Replaces a range in a paragraph with blocks of Markdown, which splits the paragraph. */
  split(block: TokenBlock, range: Range, markdown: string): void {
    const {start, end} = this.textRange(block)
    const before = range.start > start ? '\n\n' : this.#gapBefore(block)
    // The spaces after the range would indent the rest of the paragraph.
    const spaces =
      /^[ \t]*/.exec(this.outline.markdown.slice(range.end, range.end + 100))?.[0] ?? ''
    const isLast = range.end + spaces.length >= this.rangeOf(block).end
    const after = isLast && range.end >= end ? this.#gapAfter(block) : '\n\n'
    this.replace(
      {start: range.start, end: range.end + spaces.length},
      this.#indent(block, before + markdown + after)
    )
  }

  /** Inserts Markdown before a block. */
  before(block: TokenBlock, markdown: string): void {
    const {lines, offsets} = this.outline
    const text = this.#indent(block, `${this.#gapBefore(block)}${markdown}\n\n`)
    const prefix = continuationOf(lines, block)
    const containers = containersOf(block.parent)
    if (containers.some(({line}) => line === block.line)) {
      const {start} = this.rangeOf(block)
      const spaces = this.#splitTab(block, start)
      // The block stays in its column, so that the tabs on its line keep their widths.
      const own = containers.some(({kind}) => kind === 'footnote')
        ? prefix.slice(0, prefix.length - spaces.length)
        : this.outline.markdown.slice(offsets.lineStart(block.line), start).replace(/[^\s>]/g, ' ')
      this.insert(start, spaces + text.slice(0, text.length - prefix.length) + own)
    } else {
      // Inserting whole lines leaves the block's own prefix unchanged, including its tabs.
      const whole = (text[0] === '\n' ? prefix.trimEnd() : prefix) + text
      this.insert(offsets.lineStart(block.line), whole.slice(0, whole.length - prefix.length))
    }
  }

  /** Inserts Markdown after a block. */
  after(block: TokenBlock, markdown: string): void {
    this.insert(
      this.rangeOf(block).end,
      this.#indent(block, `\n\n${markdown}${this.#gapAfter(block)}`)
    )
  }

  /** Removes a block, without letting its neighbours merge. */
  remove(block: TokenBlock, standIn: string): void {
    const {offsets, lines} = this.outline
    const {previous, next, line} = block
    const range = this.rangeOf(block)
    if (previous && next && this.#wouldJoin(previous, next)) {
      this.rewrite(block, standIn)
    } else if (!previous || (next && gapAbove(lines, next) === 0)) {
      this.replace(range, '')
    } else {
      this.replace(
        {start: offsets.lineEnd(line - 1 - Math.min(gapAbove(lines, block), 1)), end: range.end},
        ''
      )
    }
  }

  #wouldJoin(above: TokenBlock, below: TokenBlock): boolean {
    if (above.kind !== 'list') return [above, below].every(({open}) => open.type === 'code_block')
    const text = this.outline.lines[below.line - 1]?.slice(this.#prefixSize(below, below.line))
    return below.kind === 'list' || /^\s/.test(text ?? '')
  }

  #prefixSize(block: TokenBlock, line: number): number {
    return readPrefix(this.outline.lines, line, containersOf(block.parent)).index
  }

  /** If text is inserted before a tab that partly belongs to the line's prefix, returns spaces for that part. */
  #splitTab({line, parent}: TokenBlock, offset: number): string {
    const {lines, offsets} = this.outline
    const prefix = readPrefix(lines, line, containersOf(parent))
    const isAtTab = offset === offsets.lineStart(line) + prefix.index
    return isAtTab ? ' '.repeat(columnsOfSplitTab(lines[line - 1] ?? '', prefix)) : ''
  }

  #isBlank(block: TokenBlock, line: number): boolean {
    return !this.outline.lines[line - 1]?.slice(this.#prefixSize(block, line)).trim()
  }

  #lastLine(block: TokenBlock): number {
    let line = block.end
    while (line > block.line && this.#isBlank(block, line)) line--
    return line
  }

  #gapBefore(block: TokenBlock): string {
    return block.previous && gapAbove(this.outline.lines, block) === 0 ? '\n' : ''
  }

  /** An HTML block continues until a blank line. */
  #gapAfter(block: TokenBlock): string {
    const {next} = block
    if (next && this.outline.emptied.has(next) && !next.next) return ''
    return this.#isBlank(block, this.#lastLine(block) + 1) ? '' : '\n'
  }

  /** Adds the prefix of the block's containers to each line except the first. */
  #indent(block: TokenBlock, text: string): string {
    const prefix = continuationOf(this.outline.lines, block)
    if (!prefix) return text
    const endsBlank = !text.endsWith('\n\n')
    return text.replace(/\n/g, (_, index: number) => {
      const isBlank = text[index + 1] === '\n' || (index === text.length - 1 && endsBlank)
      return `\n${isBlank ? prefix.trimEnd() : prefix}`
    })
  }
}
