import {
  containersOf,
  countWhile,
  ensure,
  type Range,
  readMarkup,
  readPrefix,
  Slot
} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {offsetsIn} from '../outline/link-spans.js'
import type {Outline} from '../outline/outline.js'
import {grammarOf} from '../parser/parser.js'
import {inlineRanges} from './inline.js'

/** The parts of a note's Markdown that are not prose. Each list is sorted and has no overlaps. */
export interface Ranges {
  /** Code spans, code blocks without their opening fence, and the content of `pre`, `script` and `style` blocks. */
  code: Range[]
  inlineMath: Range[]
  blockMath: Range[]
  /** Inline tags and blocks of raw HTML. In MDX, this is everything other than code and math. */
  html: Range[]
}

const cache = new Slot<Outline, Ranges>()

/** Returns the ranges of an outline's Markdown, as its parser finds them. */
export function rangesOf(outline: Outline): Ranges {
  return ensure(cache, outline, () => {
    const ranges: Ranges = {code: [], inlineMath: [], blockMath: [], html: []}
    addBlocks(outline, ranges)
    addInlines(outline, ranges)
    for (const list of Object.values(ranges) as Range[][]) list.sort(byStart)
    return grammarOf(outline.md).mdx ? {...ranges, html: gapsIn(outline, ranges)} : ranges
  })
}

/** Returns the range in a sorted list that contains an offset. */
export function rangeAt<T extends Range>(ranges: T[], offset: number): T | undefined {
  const range = ranges[countWhile(ranges, ({start}) => start <= offset) - 1]
  return range && offset < range.end ? range : undefined
}

/** Returns true if a fenced block has no closing fence. */
export function isUnclosed({open, line, end}: TokenBlock, {lines}: Outline): boolean {
  const last = lines[end - 1]?.replace(/^[ \t>]*/, '').trimEnd() ?? ''
  return end === line || !last.startsWith(open.markup) || /[^`~]/.test(last)
}

/** Returns a range of raw HTML with the `>` of surrounding quotes replaced by spaces, which preserves all offsets. */
export function rawHtmlOf(outline: Outline, {start, end}: Range): string {
  const {markdown, offsets, lines} = outline
  const first = offsets.pointOf(start).line
  return markdown
    .slice(start, end)
    .split('\n')
    .map((text, index) => {
      const line = first + index
      if (!lines[line - 1]?.includes('>')) return text
      const prefix = readPrefix(lines, line, containersOf(outline.blockAt(line))).index
      const size = Math.max(index === 0 ? offsets.lineStart(line) + prefix - start : prefix, 0)
      return ' '.repeat(Math.min(size, text.length)) + text.slice(size)
    })
    .join('\n')
}

function addBlocks(outline: Outline, {code, blockMath, html}: Ranges): void {
  const {blocks, offsets} = outline
  for (const {kind, open, line, end: last} of blocks) {
    const range = {start: offsets.lineStart(line), end: offsets.lineEnd(last)}
    if (open.type === 'fence') code.push({start: offsets.lineEnd(line), end: range.end})
    else if (kind === 'code') code.push(range)
    else if (open.type === 'math_block') blockMath.push(range)
    else if (kind === 'html') {
      html.push(range)
      const element = codeElementIn(outline, range)
      if (element) code.push(element)
    }
  }
}

/** Returns the content of the `pre`, `script` or `style` element that opens a block of HTML. */
function codeElementIn(outline: Outline, block: Range): Range | undefined {
  const html = rawHtmlOf(outline, block)
  if (!/^\s*<(?:pre|script|style)/i.test(html)) return undefined
  const [open] = readMarkup(html).tags
  if (!open || !/^(?:pre|script|style)$/.test(open.name)) return undefined
  // Markdown ends the block at these characters, wherever they occur in the HTML.
  const close = html.toLowerCase().indexOf(`</${open.name}`, open.end)
  return {start: block.start + open.end, end: close < 0 ? block.end : block.start + close}
}

function addInlines(outline: Outline, ranges: Ranges): void {
  const {md, env} = outline
  for (const text of outline.texts.filter(({content}) => /[`$<]/.test(content))) {
    let at: ((offset: number) => number) | undefined
    for (const {kind, start, end} of inlineRanges(text.content, md, env)) {
      if (kind === 'escape' || kind === 'break') continue
      at ??= offsetsIn(outline, text)
      ranges[kind === 'math' ? 'inlineMath' : kind].push({start: at(start), end: at(end - 1) + 1})
    }
  }
}

/** Returns everything but code and math. An MDX tag may contain expressions and blank lines, unlike one of HTML. */
function gapsIn({markdown}: Outline, {code, inlineMath, blockMath}: Ranges): Range[] {
  const gaps: Range[] = []
  let start = 0
  for (const next of [...code, ...inlineMath, ...blockMath].sort(byStart)) {
    gaps.push({start, end: next.start})
    start = next.end
  }
  return [...gaps, {start, end: markdown.length}]
}

function byStart(left: Range, right: Range): number {
  return left.start - right.start
}
