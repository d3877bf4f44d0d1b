import {splitLines} from '@blocklink/core/internal'
import type {Node} from 'mdast'

type Position = NonNullable<Node['position']>

/** Offsets into a source, in UTF-16 code units as Sätteri's are. `end` is exclusive. */
export interface Range {
  start: number
  end: number
}

/** Where a node was written, unless a plugin made it. */
export function rangeOf(node: Node | undefined): Range | undefined {
  const start = node?.position?.start.offset
  const end = node?.position?.end.offset
  return start === undefined || end === undefined ? undefined : {start, end}
}

/** The Markdown that a tree was parsed from. */
export class Source {
  readonly text: string
  #lines: string[] | undefined
  #starts: number[] | undefined

  constructor(text: string) {
    this.text = text
  }

  get lines(): string[] {
    this.#lines ??= splitLines(this.text)
    return this.#lines
  }

  /** A node's Markdown, or `''` if it has none. */
  of(node: Node): string {
    const range = rangeOf(node)
    return range ? this.text.slice(range.start, range.end) : ''
  }

  /** The position of a range that lies on one line. */
  position({start, end}: Range): Position {
    this.#starts ??= [0, ...Array.from(this.text.matchAll(/\r\n?|\n/g), endOfMatch)]
    let low = 0
    let high = this.#starts.length
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if ((this.#starts[middle] as number) <= start) low = middle
      else high = middle
    }
    const column = start - (this.#starts[low] as number) + 1
    return {
      start: {line: low + 1, column, offset: start},
      end: {line: low + 1, column: column + end - start, offset: end}
    }
  }
}

function endOfMatch(match: RegExpExecArray): number {
  return match.index + match[0].length
}
