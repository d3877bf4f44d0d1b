// Publishing rewrites a note before anything else reads it. Obsidian's own syntax becomes Markdown that all
// targets parse in the same way, so embeds, checks and edits do not need to know that syntax.

import {Offsets} from '@blocklink/core/internal'
import {conventionsOf, type Syntax} from '@blocklink/linker/internal'
import type {Note} from '../note.js'
import {parserFor} from '../parser/parser.js'
import {admonitionsAsCallouts} from './admonitions.js'
import {separateCalloutTitles} from './callouts.js'
import {freeCjkEmphasis} from './cjk-emphasis.js'
import {dropComments, withoutComments} from './comments.js'
import {fenceFormulas} from './formulas.js'
import {rewriteImages} from './images.js'
import {carryMacros} from './macros.js'
import {replaceScriptQueries} from './queries.js'
import {Rewrite} from './rewrite.js'
import type {Report} from './step.js'
import {dropSynced} from './synced.js'

/** The steps in order of precedence. For example, a comment in an admonition is a comment, and not code. */
const steps = [
  admonitionsAsCallouts,
  dropComments,
  dropSynced,
  replaceScriptQueries,
  fenceFormulas,
  separateCalloutTitles,
  rewriteImages,
  freeCjkEmphasis
]

/** After this many changes only comments are removed, so that no note takes unbounded time. */
const maxChanges = 64
const allSteps = [...steps, carryMacros]

/** Returns a note as it is published: without comments, and parsed with the publisher's syntax. */
export function publishedNote(note: Note, syntax: Syntax | undefined): Note {
  const {path, text, head} = note
  // A second run would copy the note's macros again, and lose the map of its lines.
  if (note.refusal || note.isRevised) return note
  const conventions = conventionsOf(syntax)
  const isSameSyntax =
    syntax === note.dialect ||
    (parserFor(path, syntax) === note.parser && conventions === conventionsOf(note.dialect))
  if (!allSteps.some((step) => step.applies(text, conventions)))
    return isSameSyntax ? note : note.revised(text, syntax)

  // A change may reveal work for an earlier step, as when it ends a formula that contained a comment.
  const rewrite = new Rewrite(note, syntax)
  for (let count = 0; count < maxChanges && steps.some((step) => rewrite.apply(step)); count++);
  while (rewrite.apply(dropComments));
  rewrite.apply(carryMacros)

  const written = text.slice(0, head.offset)
  const report: Report = (offset, problem) =>
    rewrite.report(new Offsets(written).pointOf(offset), problem)
  // A private flag counts even if it is inside a comment.
  const top = note.hidden || !conventions.comments ? written : withoutComments(written, report)
  const result = top + rewrite.markdown.slice(head.lines)
  const {diagnostics, origin} = rewrite
  if (result === text && diagnostics.length === 0 && isSameSyntax) return note
  return note.revised(result, syntax, {written: text, diagnostics, origin})
}
