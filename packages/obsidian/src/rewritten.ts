import type {Note} from '@blocklink/note/internal'
import type {Rewrite} from '@blocklink/note/internal/published'

/** Returns a note with the body of a rewrite, whose points still map to the file. */
export function rewritten(note: Note, rewrite: Rewrite): Note {
  const {head, text, dialect} = note
  const result = text.slice(0, head.offset) + rewrite.markdown.slice(head.lines)
  if (result === text) return note
  const {origin} = rewrite
  const {diagnostics} = note
  return note.revised(result, dialect, {
    written: text,
    diagnostics,
    origin: (point) => note.origin(origin(point))
  })
}
