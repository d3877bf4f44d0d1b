// What publishing takes out of a note before anything else reads it.

import type {Diagnostic, Dialect, Point} from '@blocklink/core'
import {countWhile, diagnosticKey, Offsets, type Splice, splice} from '@blocklink/core/internal'
import type {Note, Revision} from '../note.js'
import {Outline} from '../outline/outline.js'
import {syncedLines, syncMarks} from '../outline/synced-section.js'
import {parserFor} from '../parser/parser.js'
import {dropComments, withoutComments} from './comments.js'
import {replaceQueries} from './queries.js'
import type {Report, Step} from './step.js'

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

  const problems = new Map<string, Diagnostic>()
  const report = (point: Point, problem: Parameters<Report>[1]): void => {
    const diagnostic = {path, ...point, ...problem}
    problems.set(diagnosticKey(diagnostic), diagnostic)
  }

  let {markdown} = note
  let origin = (point: Point): Point => point
  /** Run a step once, and say whether it has changed anything. */
  function apply(step: Step): boolean {
    if (!markdown.includes(step.trigger)) return false
    const outline = new Outline(markdown, md)
    const outer = origin
    const {offsets} = outline
    const pointOf = (offset: number): Point => outer(offsets.pointOf(offset))
    const splices = step.run(outline, (offset, problem) => report(pointOf(offset), problem))
    if (splices.length === 0) return false
    markdown = splice(markdown, splices)
    origin = originAfter(splices, new Offsets(markdown), offsets, outer)
    return true
  }
  for (const step of steps) while (apply(step) && step.repeats);

  const written = text.slice(0, note.head.offset)
  // What makes a note private counts even in a comment.
  const head = note.hidden
    ? written
    : withoutComments(written, (offset, problem) =>
        report(new Offsets(written).pointOf(offset), problem)
      )
  const revision = {written: text, diagnostics: [...problems.values()], origin}
  return note.revised(head + markdown.slice(note.head.lines), dialect, revision)
}

/** A function of its own, so that the result keeps no outline in memory. */
function originAfter(
  splices: Splice[],
  after: Offsets,
  before: Offsets,
  outer: Revision['origin']
): Revision['origin'] {
  const back = undo(splices)
  return (point) => outer(before.pointOf(back(after.offsetOf(point))))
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
