// Converts between offsets and the spans that an editor marks. Offsets are in a note's whole text.
import type {Point} from '@blocklink/core'
import {
  ensure,
  headingTitle,
  idEnd,
  Offsets,
  type Range,
  Slot,
  scanResource,
  scanWikilink
} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {type Note, textRange} from '@blocklink/note/internal'
import {bodyShift} from '../edit/planner.js'
import {rangeIn} from '../edit/reading.js'
import type {Session} from './session.js'

/** A part of a file. `end` is exclusive. */
export interface Span {
  path: string
  start: Point
  end: Point
}

/** A block's id, or the position of a heading. */
export type BlockOrHeading = string | number

const cache = new Slot<Note, Offsets>()

export function offsetsOf(note: Note): Offsets {
  return ensure(cache, note, () => new Offsets(note.text))
}

/** A point beyond the end of its line counts as that end. */
export function offsetOf(note: Note, point: Point): number {
  return Math.min(offsetsOf(note).offsetOf(point), offsetsOf(note).lineEnd(point.line))
}

export function spanOf(note: Note, {start, end}: Range): Span {
  const offsets = offsetsOf(note)
  return {path: note.path, start: offsets.pointOf(start), end: offsets.pointOf(end)}
}

export function startOf(path: string): Span {
  return {path, start: {line: 1, column: 1}, end: {line: 1, column: 1}}
}

/** Returns the span of the link or marker that starts at a point, or else that of the rest of its line. */
export function spanFrom({store}: Session, path: string, point: Point): Span {
  const note = store.note(path)
  if (!note) return startOf(path)
  const {text} = note
  const start = offsetOf(note, point)
  const lineEnd = offsetsOf(note).lineEnd(point.line)
  const rest = text.slice(start, Math.min(lineEnd, start + 1000))
  const open = start + (/^(?:[a-z-]*!)?(?=\[)/.exec(rest)?.[0].length ?? 0)
  const labelEnd = text[open] === '[' ? rest.indexOf('](') : -1
  const end =
    text[start] === '^'
      ? idEnd(text, start + 1)
      : (
          scanWikilink(text, open) ??
          (labelEnd < 0 ? undefined : scanResource(text, start + labelEnd + 1))
        )?.end
  return spanOf(note, {start, end: end ?? lineEnd})
}

/**
 * Returns the range of a block's id without its `^` or of a heading's text, and the range of the whole block or
 * heading.
 */
export function rangesOf(
  {store, view}: Session,
  path: string,
  place: BlockOrHeading
): {name: Range; whole: Range} {
  const [note, reading] = [store.note(path), view.note(path)] as [Note, Note]
  const {outline} = reading
  const {offsets, markdown} = outline
  const inFile = (range: Range): Range => {
    const {start, end} = rangeIn(note, reading, range)
    return {start: start + bodyShift(note), end: end + bodyShift(note)}
  }
  const block = (
    typeof place === 'string' ? outline.named.get(place) : outline.headings[place]?.block
  ) as TokenBlock

  let name: Range
  if (typeof place === 'string') {
    const start =
      offsets.offsetOf(
        outline.anchors.find((one) => one.id === place && one.block === block) as Point
      ) + 1
    name = {start, end: start + place.length}
  } else {
    const {start, end} = textRange(outline, block)
    name = {start, end: start + headingTitle(markdown.slice(start, end)).length}
  }
  const start = Math.min(offsets.lineStart(block.line), name.start)
  const end = start + markdown.slice(start, offsets.lineEnd(block.end)).trimEnd().length
  return {name: inFile(name), whole: inFile({start, end: Math.max(end, name.end)})}
}
