import type {Note} from './note.js'
import {type Contents, contentsOf} from './outline/contents.js'

/** The anchors and links of a note, cached until the note is released. */
export function contentsOfNote(note: Note): Contents {
  if (!note.cachedContents) {
    note.cachedContents = contentsOf(note.borrow())
    // While the note is parsed, its link targets cost no further parse.
    void note.targets
  }
  return note.cachedContents
}
