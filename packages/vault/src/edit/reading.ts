// `%%comments%%` can hide a heading, a marker or a link. Removing one can also create a marker, as in `Text ^id
// %%why%%`. So an edit is planned in the published note, called its reading, and applied to the note as it is written.

import {countWhile, ensure, type Range} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import {publishedNote} from '@blocklink/note/internal/published'
import type {Store} from '../store.js'

const readings = new WeakMap<Note, Note>()

/** Returns a note as it is published. For most notes that is the note itself. */
export function readingOf(store: Store, note: Note): Note {
  return ensure(readings, note, () => publishedNote(note, store.options.dialect))
}

/**
 * Converts a range in the published note to one in the written note. An empty range is placed after any comment at its
 * position.
 */
export function rangeIn(note: Note, reading: Note, {start, end}: Range): Range {
  if (reading === note) return {start, end}
  const at = (offset: number): number =>
    note.outline.offsets.offsetOf(reading.origin(reading.outline.offsets.pointOf(offset)))
  return {start: at(start), end: end > start ? at(end - 1) + 1 : at(start)}
}

/** Returns the line of the published note that has text from a line of the written note, if there is one. */
export function lineIn(reading: Note, line: number): number | undefined {
  const spans = reading.outline.lines.map((text, index) =>
    [1, text.length + 1].map((column) => reading.origin({line: index + 1, column}).line)
  )
  const found = countWhile(spans, ([first = 0]) => first <= line)
  return line <= (spans[found - 1]?.[1] ?? 0) ? found : undefined
}
