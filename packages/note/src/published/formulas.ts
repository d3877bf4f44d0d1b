import {
  type Block,
  containersOf,
  continuationIn,
  markerLine,
  type Range,
  readPrefix,
  type Splice,
  skipBack,
  skipSpace
} from '@blocklink/core/internal'
import type {Outline} from '../outline/outline.js'
import {findDisplayMath, looksLikeTex, opensLine} from './display-math.js'
import type {Report, Step} from './step.js'

/**
 * Put the `$$` of each formula on lines of their own, and each of its lines into the quotes and items
 * around it. One that is amid the text of a single line stays as it is.
 */
export const fenceFormulas: Step = {
  applies: (markdown, {mathBlocks}) => mathBlocks && markdown.includes('$$'),
  syntax: {math: false, mathFences: false},
  run(outline, report) {
    const fencer = new Fencer(outline)
    for (const formula of findDisplayMath(outline)) {
      if (formula.isClosed) fencer.fence(formula)
      else fencer.escape(formula, report)
    }
    return fencer.splices
  }
}

class Fencer {
  readonly splices: Splice[] = []
  readonly #outline: Outline
  /** The lines inside the formulas so far, in which a `-` or `>` opens nothing. */
  readonly #texLines = new Set<number>()
  #previous: {end: number; line: number; containers: Block[]} | undefined

  constructor(outline: Outline) {
    this.#outline = outline
  }

  /** Keep a `$$` that has no partner from taking a wrong one, unless it is plainly no formula. */
  escape({start, end}: Range, report: Report): void {
    const {markdown, offsets} = this.#outline
    const rest = markdown.slice(end, offsets.lineEnd(offsets.pointOf(end).line))
    const isMeant = opensLine(markdown, start)
      ? !/^\$|\s\p{L}{3}/u.test(rest) || looksLikeTex.test(rest)
      : looksLikeTex.test(rest)
    if (!isMeant) return
    this.#replace(start, end, '\\$\\$')
    report(start, {
      code: 'bad-math',
      message: 'This $$ opens a formula that never ends, so it is text',
      suggestion: 'End the formula with $$, or write \\$\\$'
    })
  }

  fence({start, end}: Range): void {
    const {markdown, offsets} = this.#outline
    const first = offsets.pointOf(start).line
    const last = offsets.pointOf(end).line
    const previous = this.#previous?.line === first ? this.#previous : undefined
    const startsLine = this.#isBlank(previous?.end ?? this.#contentStart(first), start)
    const rest = markdown.slice(end, offsets.lineEnd(last))
    const hasMarker = markerLine(rest) !== undefined

    if (!markdown.slice(start + 2, end - 2).trim() && first === last) {
      this.#replace(start, end, '')
      return
    }
    if (first === last && !(startsLine && (hasMarker || !rest.trim()))) {
      if (hasMarker && rest[0] === '^') this.#replace(end, end, ' ')
      return
    }

    const containers = previous?.containers ?? this.#containersOf(first, last, startsLine)
    const prefix = continuationIn(this.#outline.lines, containers)
    const newLine = `\n${prefix}`
    if (!startsLine) this.#replace(skipBack(markdown, start), start, newLine)
    else if (!previous) this.#indent(first, containers, true)
    if (!this.#isBlank(start + 2, offsets.lineEnd(first)))
      this.#replace(start + 2, start + 2, newLine)

    let closesAlone = false
    for (let line = first + 1; line <= last; line++) {
      this.#texLines.add(line)
      const from = offsets.lineStart(line) + readPrefix(this.#outline.lines, line, containers).index
      closesAlone = line === last && this.#isBlank(from, end - 2)
      // Some hosts end a formula at a blank line, which means nothing in TeX.
      if (this.#isBlank(from, offsets.lineEnd(line)))
        this.#replace(offsets.lineStart(line), offsets.lineStart(line + 1), '')
      else this.#indent(line, containers, closesAlone)
    }
    if (!closesAlone) this.#replace(end - 2, end - 2, newLine)
    if (rest.trim()) this.#replace(end, end + rest.search(/\S/), newLine)
    this.#keepFollowers(last, containers, hasMarker)
    this.#previous = {end, line: last, containers}
  }

  /** Where a line's prefix ends. What looks like a bullet may be text, as `2.` is below a paragraph. */
  #contentStart(line: number): number {
    const {lines, offsets} = this.#outline
    const containers = containersOf(this.#outline.blockAt(line))
    return offsets.lineStart(line) + readPrefix(lines, line, containers).index
  }

  /** The quotes and items that a formula is in. At the start of a line, it leaves those that its line does. */
  #containersOf(first: number, last: number, startsLine: boolean): Block[] {
    const block = this.#outline.blockAt(first)
    const containers = containersOf(block).filter(({line}) => !this.#texLines.has(line))
    const {left} = readPrefix(this.#outline.lines, first, containers)
    // A `$$` right below an item is read as its text. Indent it, if a line such as `- b` would cut it in two.
    const needsItem = last > (block?.end ?? last) && left.every(({kind}) => kind === 'item')
    return startsLine && !needsItem
      ? containers.slice(0, containers.length - left.length)
      : containers
  }

  /** Give a line the prefix of some containers if it lacks it. A `$$` must not be indented as code is. */
  #indent(line: number, containers: Block[], isFence: boolean): void {
    const {lines, offsets} = this.#outline
    if (containers.some((container) => container.kind !== 'quote' && container.line === line))
      return
    const cursor = readPrefix(lines, line, containers)
    const spaces = skipSpace(lines[line - 1] ?? '', cursor)
    if (cursor.left.length === 0 && !(isFence && spaces >= 4)) return
    const start = offsets.lineStart(line)
    this.#replace(start, start + cursor.index, continuationIn(lines, containers))
  }

  /** The lines below a formula were a part of its paragraph, and must keep their meaning without it. */
  #keepFollowers(last: number, containers: Block[], hasMarker: boolean): void {
    const {lines, offsets} = this.#outline
    const paragraph = this.#outline.blockAt(last)
    const textAt = (line: number): string =>
      lines[line - 1]?.slice(readPrefix(lines, line, containers).index) ?? ''
    const end = paragraph?.kind === 'paragraph' ? paragraph.end : last
    // Another formula on the closing line has its own followers.
    if (textAt(last).split('$$').length > (this.#texLines.has(last) ? 2 : 3)) return

    let followsMarker = hasMarker
    for (let line = last + 1; line <= end && !textAt(line).includes('$$'); line++) {
      const isMarker = markerLine(textAt(line)) !== undefined
      // A marker names the formula only as a paragraph of its own.
      if (followsMarker && !isMarker) {
        const at = offsets.lineEnd(line - 1)
        this.#replace(at, at, `\n${continuationIn(lines, containers).trimEnd()}`)
      }
      // Without a paragraph to continue, it could leave its quote, or be code.
      if (!isMarker) {
        this.#indent(line, containers, true)
        return
      }
      followsMarker = true
    }
  }

  #isBlank(start: number, end: number): boolean {
    return !this.#outline.markdown.slice(start, end).trim()
  }

  #replace(start: number, end: number, text: string): void {
    this.splices.push({start: Math.max(start, this.splices.at(-1)?.end ?? 0), end, text})
  }
}
