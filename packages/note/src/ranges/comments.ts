// `%%` both opens and closes a comment, so one stray mark turns every later comment inside out.
// Wherever the marks could pair in another way, the text between them is withheld as well.
import {countWhile, type Range, splice} from '@blocklink/core/internal'
import {Outline} from '../outline/outline.js'
import {isUnclosed, type Ranges, rangeAt, rangesOf} from './ranges.js'

/** A part of a note that is not published. */
export interface Comment extends Range {
  /** `unclosed`: it starts a line, and takes the rest of the note. `doubtful`: it may be one. */
  kind: 'closed' | 'unclosed' | 'doubtful'
}

export interface Comments {
  /** In order, and without overlaps. */
  comments: Comment[]
  /** The offset of each mark that has no partner, or may have another one. */
  strays: number[]
}

/** How often a note is parsed again, at most. After that, nothing in it counts as code. */
const maxParses = 32

/** Find the comments outside code. In a `$$` block, which TeX reads, one must end on its line. */
export function findComments(outline: Outline): Comments {
  const {markdown} = outline
  if (!markdown.includes('%%')) return {comments: [], strays: []}
  const {comments, unpaired, hasOddOpening} = new Scan(outline, true)
  const cautious = hasOddOpening ? new Scan(outline, false) : undefined
  const isNew = ({start, end}: Range): boolean => end > (rangeAt(comments, start)?.end ?? 0)
  const beforeStrays = (marks: number[]): Range[] =>
    marks.flatMap((mark) => textBeforeStray(outline, mark) ?? [])
  const swapped = [
    ...swappedGaps(outline, comments),
    ...(cautious?.comments ?? []),
    ...beforeStrays(cautious?.unpaired ?? [])
  ].filter(isNew)
  const doubtful = [...swapped, ...beforeStrays(unpaired)]

  const all = merge([
    ...comments,
    ...doubtful.map((range) => ({...range, kind: 'doubtful' as const}))
  ])

  // One report is enough for each stretch that is withheld.
  const strays = new Map<Range | number, number>()
  for (const mark of [...unpaired, ...swapped.map(({start}) => start)]) {
    const key = rangeAt(all, mark) ?? mark
    if (!strays.has(key)) strays.set(key, mark)
  }
  return {comments: all, strays: [...strays.values()]}
}

/** One pass over a note that pairs each mark with the next. */
class Scan {
  readonly comments: Comment[] = []
  readonly unpaired: number[] = []
  /** The scan has met a mark that may or may not be meant to open a comment. */
  hasOddOpening = false
  /** The note as it reads without the comments that have misled its parser. */
  #outline: Outline
  #parses = 0
  #marksInCode: number[] | undefined

  /**
   * Unless the scan `trusts` every mark, one that may be a stray opens nothing, and an escaped one
   * opens a comment that ends on its line.
   */
  constructor(outline: Outline, trusts: boolean) {
    this.#outline = outline
    const {markdown, offsets} = outline
    const marks = /\\[\\%]|%%/g

    for (let match = marks.exec(markdown); match; match = marks.exec(markdown)) {
      const start = match.index + Number(match[0] === '\\%')
      if (!markdown.startsWith('%%', start) || rangeAt(this.#ranges.code, start)) continue
      const {line} = offsets.pointOf(start)
      const close = this.#closeOf(start)

      if (start > match.index) {
        // The backslash may be a part of the text before a comment, as in `C:\%%why%%`.
        if (close < 0 || close > offsets.lineEnd(line) || markdown[close - 1] === '\\') continue
        this.hasOddOpening = true
        if (trusts) continue
      } else if (rangeAt(this.#ranges.blockMath, start)) {
        if (close < 0 || close > offsets.lineEnd(line)) continue
      } else {
        const opensLine = startsLine(markdown, start)
        const isOdd = !opensLine && this.#mayBeStray(start, close)
        if (close < 0 && opensLine) {
          this.comments.push({start, end: markdown.length, kind: 'unclosed'})
          return
        }
        if (close < 0 || (isOdd && !trusts)) {
          if (!rangeAt(this.#ranges.inlineMath, start)) this.unpaired.push(start)
          continue
        }
        this.hasOddOpening ||= isOdd
      }
      marks.lastIndex = close + 2
      this.#add({start, end: close + 2, kind: 'closed'})
    }
  }

  get #ranges(): Ranges {
    return this.#parses > maxParses ? noRanges : rangesOf(this.#outline)
  }

  /** A mark amid a line may end a number as in `100%%`, or a comment whose start seems to be code. */
  #mayBeStray(start: number, close: number): boolean {
    const {markdown, offsets} = this.#outline
    if (/^\d%%(?:\s|$)/.test(markdown.slice(start - 1, start + 3))) return true
    const {line} = offsets.pointOf(start)
    if (close <= offsets.lineEnd(line)) return false
    const previous = markdown.lastIndexOf('%%', start - 2)
    const followsCode = previous >= offsets.lineStart(line) && rangeAt(this.#ranges.code, previous)
    const block = blockAround(this.#outline, start)
    return Boolean(followsCode) || close > block.end || this.#opensInCode(block.start, start)
  }

  /** Whether the code between two offsets holds an odd number of marks. A span of just `%%` does not count. */
  #opensInCode(from: number, to: number): boolean {
    this.#marksInCode ??= [...this.#outline.markdown.matchAll(/`%%`|%%/g)]
      .filter(({0: mark, index}) => mark === '%%' && rangeAt(this.#ranges.code, index))
      .map(({index}) => index)
    const marks = this.#marksInCode
    const countUpTo = (offset: number): number => countWhile(marks, (mark) => mark + 2 <= offset)
    return (countUpTo(to) - countUpTo(from)) % 2 === 1
  }

  /** The next mark, but for those in a whole fence inside the comment, such as Mermaid's. */
  #closeOf(start: number): number {
    const outline = this.#outline
    const {markdown, offsets} = outline
    let close = markdown.indexOf('%%', start + 2)
    while (close >= 0) {
      const block = outline.blockAt(offsets.pointOf(close).line)
      const isInside = block?.open.type === 'fence' && offsets.lineStart(block.line) > start
      if (!isInside || isUnclosed(block, outline)) break
      close = markdown.indexOf('%%', offsets.lineEnd(block.end))
    }
    return close
  }

  /** Code, math or HTML that starts in a comment cannot go on after it, so the parser was misled. */
  #add(comment: Comment): void {
    this.comments.push(comment)
    const hasMisled = Object.values(this.#ranges).some((ranges: Range[]) => {
      const range = rangeAt(ranges, comment.end - 1)
      return range !== undefined && range.start > comment.start && range.end > comment.end
    })
    const {markdown, md} = this.#outline
    if (!hasMisled || !markdown.includes('%%', comment.end)) return
    this.#marksInCode = undefined
    if (++this.#parses > maxParses) return
    // Letters in the comment's place keep every offset and line, and mean nothing to the parser.
    const text = markdown.slice(comment.start, comment.end).replace(/[^\n]/g, 'x')
    this.#outline = new Outline(splice(markdown, [{...comment, text}]), md)
  }
}

const noRanges: Ranges = {code: [], inlineMath: [], blockMath: [], html: []}

/** Whether only the marks of quotes stand before an offset on its line. */
function startsLine(markdown: string, offset: number): boolean {
  let index = offset
  while (index > 0 && ' \t>'.includes(markdown[index - 1] as string)) index--
  return index === 0 || markdown[index - 1] === '\n'
}

/** The block that holds an offset; in a table, the row. */
function blockAround(outline: Outline, offset: number): Range {
  const {offsets} = outline
  const {line} = offsets.pointOf(offset)
  const block = outline.blockAt(line)
  const [first, last] = block && block.kind !== 'table' ? [block.line, block.end] : [line, line]
  return {start: offsets.lineStart(first), end: offsets.lineEnd(last)}
}

/**
 * The text between two comments, with its marks, where it looks like a comment itself: it has no
 * white space at its ends, or it is on a line that starts inside a comment and ends inside one.
 */
function swappedGaps({markdown, offsets}: Outline, comments: Comment[]): Range[] {
  const lineOf = (offset: number): number => offsets.pointOf(offset).line
  return comments.flatMap((next, index) => {
    const previous = comments[index - 1]
    if (!previous || lineOf(previous.end) !== lineOf(next.start)) return []
    const gap = markdown.slice(previous.end, next.start)
    const line = lineOf(next.start)
    const isEnclosed =
      rangeAt(comments, offsets.lineStart(line) - 1) && rangeAt(comments, offsets.lineEnd(line))
    const isTight = /[\p{L}\p{N}]/u.test(gap) && gap === gap.trim()
    return gap.trim() && (isEnclosed || isTight)
      ? {start: previous.end - 2, end: next.start + 2}
      : []
  })
}

/** A mark that is left over may close any earlier one in its block, even one that seems to be code. */
function textBeforeStray(outline: Outline, mark: number): Range | undefined {
  const {markdown} = outline
  let start = markdown.indexOf('%%', blockAround(outline, mark).start)
  // A code span of just the mark speaks of comments, and opens none.
  while (start < mark && markdown.startsWith('`%%`', start - 1))
    start = markdown.indexOf('%%', start + 2)
  return start + 2 <= mark ? {start, end: mark + 2} : undefined
}

/** Join the comments that overlap. */
function merge(comments: Comment[]): Comment[] {
  const merged: Comment[] = []
  for (const comment of comments.sort((left, right) => left.start - right.start)) {
    const last = merged.at(-1)
    if (!last || comment.start >= last.end) merged.push({...comment})
    else Object.assign(last, {end: Math.max(last.end, comment.end), kind: 'doubtful'})
  }
  return merged
}
