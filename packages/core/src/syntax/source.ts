// Sätteri, Quartz and rehype run no tokenizer of ours. Their trees have lost escapes, prefixes and
// punctuation, so our syntax is recovered from the source, at the positions of their nodes.

import {outdentOf} from '../blocks/line-prefix.js'
import type {Block, Marker} from '../blocks/placement.js'
import type {Point, Reference} from '../contract/types.js'
import {Offsets, type Range, splitLines} from '../text/offsets.js'
import type {TrailingMarker} from './marker.js'
import {isEscaped, markerLine, markerRow, trailingMarkers} from './marker.js'
import {scanWikilink} from './reference.js'
import {scanLabel, scanResource} from './resource.js'

type PointWithOffset = Point & {offset: number}

/** A node of a unist tree. Plugins may leave it with no position, or with half of one. */
interface Positioned {
  position?:
    | {start?: {offset?: number | undefined}; end?: {offset?: number | undefined}}
    | undefined
}

/** A marker in the source, with the range from its `^` to its end. */
export type SourceMarker = Marker & Range & {ownLine: boolean}

/** A wikilink in the source, with its `!` if it has one. */
export interface SourceWikilink extends Range {
  reference: Reference
  embed: boolean
}

const definition = /^[ \t>\d.)*+-]*\[([^[\]]+)\]:/gm
const bracket = /[[\]]|&(?:#0*9[13]|#[xX]0*5[bBdD]|[lr](?:brack|sqb));/g

/** Where a node was written, unless a plugin made it. */
export function rangeOf(node: Positioned | undefined): Range | undefined {
  const start = node?.position?.start?.offset
  const end = node?.position?.end?.offset
  return start === undefined || end === undefined ? undefined : {start, end}
}

/** The text that a tree was parsed from. */
export class Source {
  readonly text: string
  #lines: string[] | undefined
  #offsets: Offsets | undefined
  #labels: Set<string> | undefined

  constructor(text: string) {
    this.text = text
  }

  get lines(): string[] {
    this.#lines ??= splitLines(this.text)
    return this.#lines
  }

  get offsets(): Offsets {
    this.#offsets ??= new Offsets(this.text)
    return this.#offsets
  }

  /** A node's text as it was written, or `''` if it has none. */
  of(node: Positioned): string {
    const range = rangeOf(node)
    return range ? this.text.slice(range.start, range.end) : ''
  }

  /** A range as the position of a node. */
  position({start, end}: Range): {start: PointWithOffset; end: PointWithOffset} {
    return {start: this.#pointAt(start), end: this.#pointAt(end)}
  }

  #pointAt(offset: number): PointWithOffset {
    const {line, column} = this.offsets.pointOf(offset)
    return {line, column, offset}
  }

  /** The markers that end a range, which is the text of a paragraph or heading. */
  markersIn({start, end}: Range, block: Block): SourceMarker[] {
    // Quote marks and carriage returns become spaces, so that every index stays.
    const text = this.text
      .slice(start, end)
      .replace(/(?:\r\n?|\n)[ \t>]*/g, (prefix) => '\n'.padEnd(prefix.length))

    return trailingMarkers(text).markers.map(({id, index, ownLine}) => {
      const {line, column} = this.offsets.pointOf(start + index)
      const mayBeLazy = ownLine && block.kind !== 'heading' && line > block.line
      const outdent = mayBeLazy ? outdentOf(this.lines, line, block) : 0
      const range = {start: start + index, end: start + index + id.length + 1}
      return {id, line, column, outdent, ownLine, ...range}
    })
  }

  /** The range of the marker that is all of a node, such as a row that should have ended its table. */
  markerLineOf(node: Positioned): Range | undefined {
    return this.#rangeIn(node, markerLine(this.of(node)))
  }

  /** The range of the marker in a row that has no other cell. See `markerRow`. */
  markerRowOf(row: Positioned): Range | undefined {
    return this.#rangeIn(row, markerRow(this.of(row)))
  }

  #rangeIn(node: Positioned, marker: TrailingMarker | undefined): Range | undefined {
    const start = (rangeOf(node)?.start ?? 0) + (marker?.index ?? 0)
    return marker && {start, end: start + marker.id.length + 1}
  }

  /** The wikilink whose `[[` is at an offset, if a tokenizer would take one there before `end`. */
  wikilinkAt(offset: number, end?: number): SourceWikilink | undefined {
    const {text} = this
    const found = isEscaped(text, offset) ? undefined : scanWikilink(text, offset, end)
    if (!found || scanResource(text, found.end, end)) return undefined
    const label = scanLabel(text, found.end, end)
    if (label !== undefined && this.#defines(label)) return undefined
    const embed = text[offset - 1] === '!' && !isEscaped(text, offset - 1)
    return {start: offset - Number(embed), end: found.end, reference: found.reference, embed}
  }

  #defines(label: string): boolean {
    const keyOf = (text: string): string => text.trim().replace(/\s+/g, ' ').toLowerCase()
    this.#labels ??= new Set(
      Array.from(this.text.matchAll(definition), ([, text = '']) => keyOf(text))
    )
    return this.#labels.has(keyOf(label))
  }

  /**
   * Pair each bracket in the values of some texts with its offset in the range that they were parsed
   * from. Escapes, indentation and smart punctuation keep the number and order of brackets. If
   * something else has not, this gives nothing.
   */
  alignBrackets(values: string[], {start, end}: Range): Array<Map<number, number>> | undefined {
    const written = [...this.text.slice(start, end).matchAll(bracket)]
    let count = 0
    const maps = values.map((value) => {
      const offsets = new Map<number, number>()
      for (const {index} of value.matchAll(/[[\]]/g))
        offsets.set(index, start + (written[count++]?.index ?? 0))
      return offsets
    })
    return count === written.length ? maps : undefined
  }
}
