// Obsidian takes `$$` for the start or end of a formula wherever it stands, and other parsers only on
// a line of its own.
import {idPattern, type Range} from '@blocklink/core/internal'
import type {Outline} from '../outline/outline.js'
import {inlineMath} from '../parser/math.js'
import {grammarOf} from '../parser/parser.js'
import {rangeAt, rangesOf} from '../ranges/ranges.js'

/** From a `$$` to the end of its partner. One that has none ends at once. */
export interface DisplayMath extends Range {
  isClosed: boolean
}

/** No formula holds a heading or a fence, so a `$$` that would take one in has lost its partner. */
const endsSearch = /[ \t>]*(?:#{1,6}[ \t]|```|~~~|:::)/y
const endsLine = new RegExp(String.raw`[ \t]*(?:\^${idPattern}[ \t]*)?$`, 'my')
export const looksLikeTex: RegExp = /\\[a-z]|[=^_]/i

/** Find the `$$` formulas of a note whose outline was read without any rule for math. */
export function findDisplayMath(outline: Outline): DisplayMath[] {
  const {markdown, offsets} = outline
  const {code, html} = rangesOf(outline)
  const shields = grammarOf(outline.md).mdx ? [code] : [code, html]
  const found: DisplayMath[] = []
  let mathEnd = 0
  // What seemed to start in a formula, such as indented code after a blank line, is a part of it.
  const isShielded = (offset: number): boolean =>
    shields.some((ranges) => (rangeAt(ranges, offset)?.start ?? -1) >= mathEnd)

  const marks = /\\[\\$]|\$\$?/g
  for (let match = marks.exec(markdown); match; match = marks.exec(markdown)) {
    const {0: mark, index: start} = match
    if (mark[0] === '\\' || isShielded(start)) continue
    if (mark === '$') {
      inlineMath.lastIndex = start
      const blockEnd = offsets.lineEnd(outline.blockAt(offsets.pointOf(start).line)?.end ?? 0)
      if (!inlineMath.test(markdown) || inlineMath.lastIndex > blockEnd) continue
      mathEnd = inlineMath.lastIndex
    } else {
      const end = closingEnd(markdown, start)
      const isClosed = end !== undefined && isPlausible(outline, {start, end})
      mathEnd = isClosed ? end : start + 2
      found.push({start, end: mathEnd, isClosed})
    }
    marks.lastIndex = mathEnd
  }
  return found
}

/** The end of the next `$$` that ends its line or is outside all braces. */
function closingEnd(markdown: string, start: number): number | undefined {
  const marks = /\\[^\n]|[{}\n]|\$\$/g
  const isAt = (pattern: RegExp): boolean => {
    pattern.lastIndex = marks.lastIndex
    return pattern.test(markdown)
  }
  let depth = 0
  marks.lastIndex = start + 2
  for (let mark = marks.exec(markdown)?.[0]; mark; mark = marks.exec(markdown)?.[0]) {
    if (mark === '$$' && (depth <= 0 || isAt(endsLine))) return marks.lastIndex
    if (mark === '\n' && isAt(endsSearch)) break
    if (mark === '{' || mark === '}') depth += mark === '{' ? 1 : -1
  }
  return undefined
}

/** Amid a line, `$$` may be a price. It starts a formula of several lines only if that reads as TeX. */
function isPlausible(outline: Outline, {start, end}: Range): boolean {
  const {markdown, offsets} = outline
  const tex = markdown.slice(start + 2, end - 2)
  const {line} = offsets.pointOf(start)
  if (!tex.includes('\n')) return true
  if (
    outline.blockAt(line)?.kind === 'table' &&
    markdown.slice(offsets.lineStart(line), start).includes('|')
  )
    return false
  if (opensLine(markdown, start)) return true
  return /\n[ \t>]*\n/.test(tex) ? tex.includes('\\begin') : looksLikeTex.test(tex)
}

/** Whether only the marks of quotes, items and footnotes stand before an offset on its line. */
export function opensLine(markdown: string, offset: number): boolean {
  const before = /(?<=^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t]|\[\^[^\]\s]+\]:)*)/my
  before.lastIndex = offset
  return before.test(markdown)
}
