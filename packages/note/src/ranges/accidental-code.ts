// A `%%` in code opens no comment, so a slip that turns text into code publishes the comments in it.
import {type Range, Slot} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import type {Outline} from '../outline/outline.js'
import {isUnclosed, rangeAt, rangesOf} from './ranges.js'

/** Code that holds a `%%`, and that its author may not have meant as code. */
export interface AccidentalCode extends Range {
  cause: 'backtick' | 'indent' | 'fence'
}

const cache = new Slot<Outline, AccidentalCode[]>()

/** In order. */
export function accidentalCode(outline: Outline): AccidentalCode[] {
  const known = cache.get(outline)
  if (known) return known
  const {markdown, offsets, blocks} = outline
  const lastUnclosed = blocks.findLast(
    (block) => block.open.type === 'fence' && isUnclosed(block, outline)
  )
  const strayBackticks = new Map<number, boolean>()

  function causeOf({start, end}: Range): AccidentalCode['cause'] | false {
    const text = markdown.slice(start, end)
    const block = text.includes('%%') && outline.blockAt(offsets.pointOf(start).line)
    if (!block || block.kind === 'html') return false
    if (block.open.type === 'fence') return mayBeUnclosed(block, text, lastUnclosed) && 'fence'
    if (block.kind === 'code') return 'indent'
    // A span of just a comment shows the syntax.
    if (/^`+ ?%%(?:.*%%)? ?`+$/.test(text)) return false
    const around = blockAround(outline, start)
    if (!strayBackticks.has(around.start))
      strayBackticks.set(around.start, hasStrayBacktick(outline, around))
    const isApostrophe = /^[a-z]`[a-z]/i.test(markdown.slice(start - 1, start + 2))
    return (
      (isApostrophe || text.includes('\n') || strayBackticks.get(around.start) === true) &&
      'backtick'
    )
  }

  const found = rangesOf(outline).code.flatMap((range) => {
    const cause = causeOf(range)
    return cause ? {...range, cause} : []
  })
  cache.set(outline, found)
  return found
}

/** A fence that lacks its end is closed by the next fence, which may leave the last one in the note open. */
function mayBeUnclosed(
  fence: TokenBlock,
  text: string,
  lastUnclosed: TokenBlock | undefined
): boolean {
  const {info, markup} = fence.open
  if (fence === lastUnclosed || new RegExp(`^[ >]*${markup}\\w`, 'm').test(text)) return true
  // Mermaid has comments of its own with these marks.
  return lastUnclosed !== undefined && lastUnclosed.line > fence.line && info.trim() !== 'mermaid'
}

function hasStrayBacktick(outline: Outline, {start, end}: Range): boolean {
  const {code} = rangesOf(outline)
  const backticks = outline.markdown.slice(start, end).matchAll(/(?<!\\)`/g)
  return [...backticks].some(({index}) => !rangeAt(code, start + index))
}

/** The block that holds an offset; in a table, the row. */
export function blockAround(outline: Outline, offset: number): Range {
  const {offsets} = outline
  const {line} = offsets.pointOf(offset)
  const block = outline.blockAt(line)
  const [first, last] = block && block.kind !== 'table' ? [block.line, block.end] : [line, line]
  return {start: offsets.lineStart(first), end: offsets.lineEnd(last)}
}
