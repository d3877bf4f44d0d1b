import type {Result} from '@blocklink/core'
import type {Excerpt} from '../note/excerpt.js'
import type {Note} from '../note/note.js'
import {Outline} from '../note/outline.js'
import type {Answer} from './answer.js'
import type {Linker} from './linker.js'
import type {Passage} from './passage.js'

const outlines = new WeakMap<Excerpt, Outline>()

/** Open a note's page with its outline for an engine. */
export function openNote(linker: Linker, note: Note): Passage {
  return linker.open({
    path: note.path,
    source: note.markdown,
    headings: () => note.outline.headings
  }).passage
}

/** Put a passage's outline to it, as an engine would its tree. The resolver must be synchronous. */
export function askOutline(passage: Passage, outline: Outline): Array<Answer | undefined> {
  passage.declare(outline.anchors)
  passage.checkRows(outline.rows)
  return passage.ask(outline.links) as Array<Answer | undefined>
}

/** The outline of an embedded passage. */
export function outlineOf({markdown, embedding}: Passage): Outline {
  const excerpt = embedding?.excerpt as Excerpt
  const outline = outlines.get(excerpt) ?? new Outline(markdown, excerpt.note.outline.md)
  outlines.set(excerpt, outline)
  return outline
}

/** Find all that rendering a note would, embeds included, without rendering it. */
export function inspect(
  linker: Linker,
  note: Note,
  onAnswer?: (answer: Answer | undefined, passage: Passage) => void
): Result {
  function visit(passage: Passage, outline: Outline): void {
    for (const answer of askOutline(passage, outline)) {
      onAnswer?.(answer, passage)
      if (answer?.type === 'embed') visit(answer.passage, outlineOf(answer.passage))
    }
  }
  const passage = openNote(linker, note)
  visit(passage, note.outline)
  return passage.page.finish()
}

/**
 * All that a note's page takes from other files, as text. While this and the note stay the same,
 * a cached page is right.
 */
export function fingerprint(linker: Linker, note: Note): string {
  const parts: unknown[] = []
  const {diagnostics} = inspect(linker, note, (answer) => {
    parts.push(
      answer?.type === 'embed'
        ? [answer.source, answer.passage.path, answer.passage.markdown, scriptOf(answer.passage)]
        : answer
    )
  })
  return JSON.stringify([parts, diagnostics])
}

/** An MDX excerpt takes along the imports and exports of its note. */
function scriptOf({embedding}: Passage): string | undefined {
  return embedding?.excerpt.note.text.match(/^(?:im|ex)port\b[\s\S]*/m)?.[0]
}
