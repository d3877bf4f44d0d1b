import {containersOf, readPrefix} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {offsetsIn} from '../outline/link-spans.js'
import type {Outline} from '../outline/outline.js'
import {inlineRanges} from './inline.js'

export interface Formula {
  tex: string
  isDisplay: boolean
  /** The offset of its opening `$` or fence. */
  start: number
  /** The offset at which its TeX starts. */
  texStart: number
}

/** Whether a fence holds a formula, as on GitHub. */
export function isMathFence({type, info}: TokenBlock['open']): boolean {
  return type === 'fence' && info.trim() === 'math'
}

/** The formulas of a note that was read with math on, in order. */
export function formulasOf(outline: Outline): Formula[] {
  const {blocks, lines, markdown, offsets, md, env} = outline
  const formulas: Formula[] = []
  for (const block of blocks) {
    const {open, line} = block
    if (open.type !== 'math_block' && !isMathFence(open)) continue
    const containers = containersOf(block.parent)
    const startOf = (at: number): number =>
      offsets.lineStart(at) + readPrefix(lines, at, containers).index
    // Past blank lines and indentation, which may be the container's.
    const blanks = open.content.slice(0, open.content.search(/\S|$/)).split('\n').length - 1
    const first = Math.min(line + blanks + Number(open.type === 'fence'), block.end)
    const rest = markdown.slice(startOf(first), offsets.lineEnd(first))
    const texStart = startOf(first) + rest.search(first === line ? /(?<=\$)[^$]|$/ : /\S|$/)
    formulas.push({tex: open.content, isDisplay: true, start: startOf(line), texStart})
  }

  for (const text of outline.texts.filter(({content}) => content.includes('$'))) {
    const at = offsetsIn(outline, text)
    for (const {kind, start, end} of inlineRanges(text.content, md, env)) {
      if (kind !== 'math') continue
      const size = text.content[start + 1] === '$' ? 2 : 1
      const tex = text.content.slice(start + size, end - size)
      formulas.push({tex, isDisplay: size === 2, start: at(start), texStart: at(start) + size})
    }
  }
  return formulas.sort((left, right) => left.start - right.start)
}
