// What publishing takes out of a note before anything else reads it.

import type {Dialect} from '@blocklink/core'
import {countWhile, Offsets, type Splice, splice} from '@blocklink/core/internal'
import type {Note, Revision} from '../note.js'
import {Outline} from '../outline/outline.js'
import {syncedLines, syncMarks} from '../outline/synced-section.js'
import {parserFor} from '../parser/parser.js'
import {dropComments, withoutComments} from './comments.js'
import {replaceQueries} from './queries.js'
import type {Step} from './step.js'

/** A site has backlinks of its own, and those that `sync` wrote may name a note that is now private. */
const dropSynced: Step = {
  trigger: syncMarks.start,
  run: (outline) =>
    syncedLines(outline).map(({start, end}) => ({
      start: outline.offsets.lineStart(start),
      end: outline.offsets.lineStart(end),
      text: ''
    }))
}

const steps = [dropComments, dropSynced, replaceQueries]

/** A note as it is published: without comments, and read in the publisher's dialect. */
export function publishedNote(note: Note, dialect: Dialect | undefined): Note {
  const {path, text} = note
  const md = parserFor(path, dialect)
  if (note.refusal) return note
  if (!steps.some(({trigger}) => text.includes(trigger)))
    return md === note.parser ? note : note.revised(text, dialect)

  const revision: Revision = {written: text, diagnostics: [], origin: (point) => point}
  let {markdown} = note
  for (const step of steps) {
    if (!markdown.includes(step.trigger)) continue
    const outline = new Outline(markdown, md)
    const {offsets} = outline
    const {origin} = revision
    const splices = step.run(outline, (offset, problem) =>
      revision.diagnostics.push({path, ...origin(offsets.pointOf(offset)), ...problem})
    )
    if (splices.length === 0) continue
    markdown = splice(markdown, splices)
    const after = new Offsets(markdown)
    const back = undo(splices)
    revision.origin = (point) => origin(offsets.pointOf(back(after.offsetOf(point))))
  }

  const written = text.slice(0, note.head.offset)
  // What makes a note private counts even in a comment.
  const head = note.hidden ? written : withoutComments(written)
  return note.revised(head + markdown.slice(note.head.lines), dialect, revision)
}

/** From an offset after the splices to the one before them. */
function undo(splices: Splice[]): (offset: number) => number {
  let shift = 0
  const ends = splices.map(({start, end, text}) => {
    shift += end - start - text.length
    return {from: end - shift, shift}
  })
  return (offset) => offset + (ends[countWhile(ends, ({from}) => from <= offset) - 1]?.shift ?? 0)
}
