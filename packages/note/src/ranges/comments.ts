// `%%` both opens and closes a comment, and the marks pair in order, as in Obsidian. One stray mark
// turns every later comment inside out. Where there is evidence of one, both readings are withheld.
import {countWhile, type Range, splice} from '@blocklink/core/internal'
import {Outline} from '../outline/outline.js'
import {accidentalCode, blockAround} from './accidental-code.js'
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
  const inOrder = new Scan(outline)
  const {comments, unpaired} = inOrder
  const cautious = new Scan(outline, evidenceIn(outline, inOrder))
  const isNew = ({start, end}: Range): boolean => end > (rangeAt(comments, start)?.end ?? 0)
  const beforeStrays = (marks: number[]): Range[] =>
    marks.flatMap((mark) => textBeforeStray(outline, mark) ?? [])
  const swapped = [
    ...nestedComments(outline, comments),
    ...cautious.comments,
    ...beforeStrays(cautious.unpaired)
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

/**
 * Make a test for whether a mark that opens one of these comments more likely ends a number, as in
 * `100%% sure`. A word right after it, as in `v2%%why%%`, starts a comment, unless a later comment
 * closes between a digit and a word too, as in `50%%off`.
 */
export function numberMarkTest(text: string, comments: Range[]): (mark: number) => boolean {
  const followsDigit = (mark: number): boolean => /\d/.test(text.charAt(mark - 1))
  const glued = comments.findLast(
    ({end}) => followsDigit(end - 2) && /\p{L}/u.test(text.charAt(end))
  )
  return (mark) =>
    followsDigit(mark) &&
    (mark < (glued?.end ?? 0) || /^[\s.,;:!?)"'”。，]?$/.test(text.charAt(mark + 2)))
}

/** What pairing a note's marks in order says about stray ones. */
interface Evidence {
  /** A mark is left over. */
  isOdd: boolean
  /** So is one in code that may be an accident, and the two may belong together. */
  distrustsCode: boolean
  endsNumber(mark: number): boolean
}

function evidenceIn(outline: Outline, {comments, unpaired}: Scan): Evidence {
  const {markdown} = outline
  const isOdd = unpaired.length > 0 || comments.at(-1)?.kind === 'unclosed'
  const hasOddMarks = ({start, end}: Range): boolean =>
    markdown.slice(start, end).split('%%').length % 2 === 0
  return {
    isOdd,
    distrustsCode: isOdd && accidentalCode(outline).some(hasOddMarks),
    endsNumber: numberMarkTest(markdown, comments)
  }
}

/** One pass over a note that pairs each mark with the next. */
class Scan {
  readonly comments: Comment[] = []
  readonly unpaired: number[] = []
  /** The note as it reads without the comments that have misled its parser. */
  #outline: Outline
  #parses = 0
  #marksInCode: number[] | undefined

  /**
   * With `evidence`, the scan takes the other reading: a mark that may be a stray opens nothing, and
   * an escaped one opens a comment that ends on its line.
   */
  constructor(outline: Outline, evidence?: Evidence) {
    this.#outline = outline
    const {markdown, offsets} = outline
    const marks = /\\[\\%]|%%/g

    for (let match = marks.exec(markdown); match; match = marks.exec(markdown)) {
      const start = match.index + Number(match[0] === '\\%')
      if (!markdown.startsWith('%%', start) || this.#isCode(start, evidence)) continue
      const {line} = offsets.pointOf(start)
      const close = this.#closeOf(start)

      if (start > match.index) {
        // The backslash may be a part of the text before a comment, as in `C:\%%why%%`.
        if (close < 0 || close > offsets.lineEnd(line) || markdown[close - 1] === '\\') continue
        if (!evidence) continue
      } else if (rangeAt(this.#ranges.blockMath, start)) {
        if (close < 0 || close > offsets.lineEnd(line)) continue
      } else {
        const opensLine = startsLine(markdown, start)
        if (close < 0 && opensLine) {
          this.comments.push({start, end: markdown.length, kind: 'unclosed'})
          return
        }
        if (close < 0 || (evidence && !opensLine && this.#mayBeStray(start, close, evidence))) {
          if (!rangeAt(this.#ranges.inlineMath, start)) this.unpaired.push(start)
          continue
        }
      }
      marks.lastIndex = close + 2
      this.#add({start, end: close + 2, kind: 'closed'})
    }
  }

  get #ranges(): Ranges {
    return this.#parses > maxParses ? noRanges : rangesOf(this.#outline)
  }

  #isCode(mark: number, evidence: Evidence | undefined): boolean {
    const outline = this.#outline
    if (!rangeAt(this.#ranges.code, mark)) return false
    const accident = rangeAt(accidentalCode(outline), mark)
    if (!accident) return true
    // A comment that starts a line interrupts a paragraph, and so any code span that a stray backtick has begun.
    const interrupts =
      accident.cause === 'backtick' &&
      startsLine(outline.markdown, mark) &&
      outline.markdown.includes('%%', mark + 2)
    return !interrupts && !evidence?.distrustsCode
  }

  /** Whether a mark amid a line may end a number, or close a comment that starts elsewhere. */
  #mayBeStray(start: number, close: number, {isOdd, endsNumber}: Evidence): boolean {
    if (endsNumber(start)) return true
    const outline = this.#outline
    const {markdown, offsets} = outline
    const {line} = offsets.pointOf(start)
    const block = blockAround(outline, start)
    const previous = markdown.lastIndexOf('%%', start - 2)
    const followsAccident = rangeAt(accidentalCode(outline), previous) !== undefined
    const spansLines = close > offsets.lineEnd(line)
    if ((spansLines || followsAccident) && this.#opensInCode(block.start, start)) return true
    const followsCode = previous >= offsets.lineStart(line) && rangeAt(this.#ranges.code, previous)
    return isOdd && spansLines && (Boolean(followsCode) || close > block.end)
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

  /** No code, math or HTML can run out of a comment, and no code into one. If any does, the parser was misled. */
  #add(comment: Comment): void {
    this.comments.push(comment)
    const hasMisled =
      rangeAt(this.#ranges.code, comment.start) ||
      Object.values(this.#ranges).some((ranges: Range[]) => {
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

/**
 * The inline comments inside a block comment, with their marks. Paired in order, they are the text
 * between comments, of which the first opens at the start of a line and the last closes at one.
 */
function nestedComments({markdown, offsets}: Outline, comments: Comment[]): Range[] {
  const lineOf = (offset: number): number => offsets.pointOf(offset).line
  const nested: Range[] = []
  let gaps: Range[] | undefined
  for (const [index, {start, end, kind}] of comments.entries()) {
    const previous = comments[index - 1]
    if (gaps && previous && lineOf(previous.end) === lineOf(start))
      gaps.push({start: previous.end - 2, end: start + 2})
    else gaps = startsLine(markdown, start) && lineOf(start) < lineOf(end) ? [] : undefined
    if (gaps?.length && kind === 'closed' && startsLine(markdown, end - 2)) {
      for (const gap of gaps)
        if (markdown.slice(gap.start + 2, gap.end - 2).trim()) nested.push(gap)
      gaps = undefined
    }
  }
  return nested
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
