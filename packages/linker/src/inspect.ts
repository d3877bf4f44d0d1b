import type {Result} from '@blocklink/core'
import {Slot} from '@blocklink/core/internal'
import {
  type Contents,
  contentsOf,
  contentsOfNote,
  type Excerpt,
  hostDependentText,
  isHostDependent,
  type Note,
  Outline,
  parserOf,
  propertyLinks
} from '@blocklink/note/internal'
import {type ResolvedLink, resolveLinks} from './answer.js'
import type {Linker} from './linker.js'
import type {Page} from './page.js'
import {type Embedding, openPage, type Passage} from './passage.js'

const outlines = new Slot<Page, Map<Excerpt, Outline>>()
const contents = new Slot<Excerpt, Contents>()

/** Open a note's page, for code that reads its outline instead of running an engine. */
export function openNote(linker: Linker, note: Note): Passage {
  return openPage(linker, {
    path: note.path,
    source: note.markdown,
    lineOffset: 0,
    headings: () => note.targets.headings,
    htmlIds: () => note.rawHtml?.ids ?? []
  })
}

/** The outline of an embedded passage. */
export function outlineOf({page, markdown, embedding}: Passage): Outline {
  const {excerpt} = embedding as Embedding
  const known = outlines.get(page) ?? new Map<Excerpt, Outline>()
  const outline = known.get(excerpt) ?? new Outline(markdown, parserOf(excerpt))
  outlines.set(page, known.set(excerpt, outline))
  return outline
}

/** Find all that rendering a note would, embeds included, without rendering it. */
export function inspect(
  linker: Linker,
  note: Note,
  onAnswer?: (answer: ResolvedLink | undefined, passage: Passage) => void
): Result {
  function visit(passage: Passage, {anchors, rows, links}: Contents): void {
    passage.declare(anchors)
    passage.checkRows(rows)
    for (const answer of resolveLinks(passage, links) as Array<ResolvedLink | undefined>) {
      onAnswer?.(answer, passage)
      if (answer?.type === 'embed' && answer.passage.markdown.includes('['))
        visit(answer.passage, embedded(answer.passage))
    }
  }
  const passage = openNote(linker, note)
  visit(passage, contentsOfNote(note))
  return passage.page.finish()
}

/** Follow the links of a note's front matter, which no page shows. */
export function inspectProperties(
  linker: Linker,
  note: Note
): Pick<Result, 'links' | 'diagnostics'> {
  const links = propertyLinks(note)
  if (links.length === 0) return {links: [], diagnostics: []}
  const passage = openNote(linker, note)
  passage.declare(contentsOfNote(note).anchors)
  void resolveLinks(passage, links)
  return passage.page.finish()
}

function embedded({markdown, embedding}: Passage): Contents {
  const {excerpt} = embedding as Embedding
  const found = contents.get(excerpt) ?? contentsOf(new Outline(markdown, parserOf(excerpt)))
  contents.set(excerpt, found)
  return found
}

/**
 * All that a note's page takes from other files, as text. While this and the note stay the same,
 * a cached page is right.
 */
export function fingerprint(linker: Linker, note: Note): string {
  const parts: unknown[] = []
  const pages = new Set<Page>()
  const {diagnostics} = inspect(linker, note, (answer, {page}) => {
    pages.add(page)
    parts.push(
      answer?.type === 'embed'
        ? [answer.source, answer.passage.path, answer.passage.markdown, scriptOf(answer.passage)]
        : answer
    )
  })
  // The host is asked about these, and may find other ids in them than the outline does.
  const asked = [...pages].flatMap(({linkedInto}) =>
    [...linkedInto].map((other) => [
      hostDependentText(other),
      other.targets.headings.filter(isHostDependent).map(({source}) => source)
    ])
  )
  return JSON.stringify([parts, diagnostics, asked])
}

/** An MDX excerpt takes along the imports and exports of its note. */
function scriptOf({embedding}: Passage): string | undefined {
  return embedding?.excerpt.note.text.match(/^(?:im|ex)port\b[\s\S]*/m)?.[0]
}
