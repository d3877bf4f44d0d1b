// Runs the linker over a note's outline, which finds all that rendering the note would, without rendering it.
import type {Result} from '@blocklink/core'
import {
  type Block,
  ensure,
  type LinkRequest,
  linkElement,
  Slot,
  settle
} from '@blocklink/core/internal'
import {
  type Excerpt,
  type Linker,
  openPage,
  type PageContext,
  type Passage,
  type ResolvedEmbed,
  type ResolvedLink,
  renderPassage,
  thin
} from '@blocklink/linker/internal'
import {propertyLinks} from './front-matter/property-links.js'
import {outlineIndexer} from './indexer.js'
import {parserOf} from './mdx/convert.js'
import type {Note} from './note.js'
import {contentsOfNote} from './note-contents.js'
import {type Contents, contentsOf} from './outline/contents.js'
import {Outline} from './outline/outline.js'
import {parserFor} from './parser/parser.js'

/** Called for each link in order, also inside embeds. `resolved` is undefined for a link that stays as written. */
type LinkListener = (resolved: ResolvedLink | undefined, passage: Passage) => void

const asProse = {html: false, indentedCode: false}
const outlines = new Slot<PageContext, Map<Excerpt, Outline>>()
const excerptContents = new Slot<Excerpt, Contents>()

/** Opens a note's page, for code that reads its outline instead of running an engine. */
export function openNote(linker: Linker, note: Note): Passage {
  return openPage(linker, {
    path: note.path,
    source: note.markdown,
    lineOffset: 0,
    headings: () => note.targets.headings,
    htmlIds: () => [...note.targets.htmlIds],
    indexer: outlineIndexer
  })
}

/** Returns the outline of an embedded passage. It is cached for the page. */
export function outlineOf({page, markdown, embedding}: Passage): Outline {
  const excerpt = embedding?.excerpt as Excerpt
  const known = ensure(outlines, page, () => new Map())
  return ensure(known, excerpt, () => new Outline(markdown, parserOf(excerpt)))
}

/** Returns the result that rendering a note would have, embeds included. The resolver must be synchronous. */
export function inspect(linker: Linker, note: Note, onLink?: LinkListener): Result {
  const passage = openNote(linker, note)
  visit(passage, contentsOfNote(note), onLink)
  return passage.page.finish()
}

/** Resolves the links in a note's front matter, which no page shows. */
export function inspectProperties(
  linker: Linker,
  note: Note
): Pick<Result, 'links' | 'diagnostics'> {
  const links = propertyLinks(note)
  if (links.length === 0) return {links: [], diagnostics: []}
  const passage = openNote(linker, note)
  visit(passage, {anchors: contentsOfNote(note).anchors, rows: [], links})
  return passage.page.finish()
}

/** With `isWide`, it also visits the links in code and HTML blocks. */
function visit(passage: Passage, contents: Contents, onLink?: LinkListener, isWide = false): void {
  const {anchors, rows, opaque = []} = contents
  const hidden = (isWide ? opaque : []).flatMap(
    (text) => new Outline(text, parserFor('', asProse)).links
  )
  const ignore = (): void => {}
  type Types = {block: Block; link: {request: LinkRequest}; content: undefined; footnote: never}
  const task = renderPassage<Types>(passage, {
    anchors,
    rows,
    links: [...contents.links, ...hidden].map((request) => ({request})),
    replaceLink: (_, replacement) => onLink?.(replacement, passage),
    renderEmbed(resolved) {
      onLink?.(resolved, passage)
      const {markdown, embedding} = resolved.passage
      if (embedding && /[[<]/.test(markdown))
        visit(resolved.passage, contentsOfExcerpt(embedding.excerpt), onLink, isWide)
      return {content: undefined, footnotes: []}
    },
    replaceWithSpan: () => true,
    placeEmbeds: ignore,
    setIds: ignore,
    addFootnotes: ignore
  })
  void settle(task)
  for (const url of passage.htmlUrls?.values() ?? [])
    onLink?.({type: 'retarget', element: linkElement(url)}, passage)
}

function contentsOfExcerpt(excerpt: Excerpt): Contents {
  return ensure(excerptContents, excerpt, () =>
    contentsOf(new Outline(excerpt.markdown, parserOf(excerpt)))
  )
}

/**
 * Returns all that a note's page takes from other files, as text. A cached page is valid for as long
 * as this and the note itself are unchanged.
 */
export function fingerprint(linker: Linker, note: Note): string {
  const links: unknown[] = []
  const passage = openNote(linker, note)
  const onLink: LinkListener = (one) => links.push(one?.type === 'embed' ? factsOf(one) : one)
  visit(passage, contentsOfNote(note), onLink, true)
  // The host may find other targets in a note than the outline does, so the text that it indexes counts too.
  const linkedInto = [...passage.page.linkedInto].map(({body}) => thin(body))
  // An element's `data` has its target, whose title would take a parse and is not displayed.
  const facts = [links, passage.page.result.diagnostics, linkedInto]
  return JSON.stringify(facts, (key, value) => (key === 'data' ? undefined : value))
}

function factsOf({container, source, passage}: ResolvedEmbed): unknown[] {
  // An MDX excerpt also depends on the imports and exports of its note.
  const script = passage.embedding?.excerpt.note.text.match(/^(?:im|ex)port\b[\s\S]*/m)?.[0]
  return [container, source, passage.path, passage.markdown, script]
}
