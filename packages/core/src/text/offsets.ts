import type {Point} from '../contract/types.js'

/** A part of a text, in UTF-16 code units. `end` is exclusive. */
export interface Range {
  start: number
  end: number
}

/** Text that takes the place of a range. */
export interface Splice extends Range {
  text: string
}

/** Converts between points and offsets in a text, whatever its line endings. */
export class Offsets {
  readonly #starts = [0]
  readonly #text: string

  constructor(text: string) {
    this.#text = text
    if (text.includes('\r')) {
      for (const {0: ending, index} of text.matchAll(/\r\n?|\n/g))
        this.#starts.push(index + ending.length)
      return
    }
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
      this.#starts.push(at + 1)
  }

  lineStart(line: number): number {
    return this.#starts[line - 1] ?? this.#text.length
  }

  /** Before its line ending. */
  lineEnd(line: number): number {
    const next = this.#starts[line]
    if (next === undefined) return this.#text.length
    return next - (this.#text.endsWith('\r\n', next) ? 2 : 1)
  }

  offsetOf({line, column}: Point): number {
    return this.lineStart(line) + column - 1
  }

  pointOf(offset: number): Point {
    const line = countWhile(this.#starts, (start) => start <= offset)
    return {line, column: offset - this.lineStart(line) + 1}
  }
}

/** How many values at the start of a list pass a test that none after them does. */
export function countWhile<T>(list: readonly T[], test: (value: T) => boolean): number {
  let low = 0
  for (let high = list.length; low < high; ) {
    const middle = (low + high) >> 1
    if (test(list[middle] as T)) low = middle + 1
    else high = middle
  }
  return low
}

/** A part of a text, changed. Insertions keep their order; a splice inside an earlier one is lost. */
export function splice(
  text: string,
  splices: readonly Splice[],
  {start, end}: Range = {start: 0, end: text.length}
): string {
  const isInsertion = (one: Splice): number => Number(one.start === one.end)
  const sorted = splices.toSorted(
    (left, right) =>
      left.start - right.start || isInsertion(right) - isInsertion(left) || right.end - left.end
  )
  let result = ''
  let at = start
  for (const next of sorted) {
    if (next.start < at || next.end > end) continue
    result += text.slice(at, next.start) + next.text
    at = next.end
  }
  return result + text.slice(at, end)
}

/** Split text at any kind of line ending. */
export function splitLines(text: string): string[] {
  return text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n')
}

/** Runs a sticky or global pattern from an index. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}
