// `%%comments%%` can hide a heading, a marker or a link, and can make one: `Text ^id %%why%%`. So
// an edit looks at a note as `check` reads it, and is made in the note as it is written.

import {countWhile, ensure, type Range} from '@blocklink/core/internal'
import {type Note, publishedNote} from '@blocklink/note/internal'
import type {Store} from '../store.js'

const readings = new WeakMap<Note, Note>()

/** A note as it is published. Most notes are their own reading. */
export function readingOf(store: Store, note: Note): Note {
  return ensure(readings, note, () => publishedNote(note, store.options.dialect))
}

/** Where a range of a reading lies in the note. An empty one goes after a comment at its place. */
export function rangeIn(note: Note, reading: Note, {start, end}: Range): Range {
  if (reading === note) return {start, end}
  const at = (offset: number): number =>
    note.outline.offsets.offsetOf(reading.origin(reading.outline.offsets.pointOf(offset)))
  return {start: at(start), end: end > start ? at(end - 1) + 1 : at(start)}
}

/** The line of a reading that has text from this line of its note, if one does. */
export function lineIn(reading: Note, line: number): number | undefined {
  const spans = reading.outline.lines.map((text, index) =>
    [1, text.length + 1].map((column) => reading.origin({line: index + 1, column}).line)
  )
  const found = countWhile(spans, ([first = 0]) => first <= line)
  return line <= (spans[found - 1]?.[1] ?? 0) ? found : undefined
}
