// The one sequence of steps that turns anchors, links and embeds into output, for every engine.
import type {Awaitable} from '@blocklink/core'
import {
  type Anchor,
  type Block,
  type Heading,
  isPromise,
  type LinkRequest,
  type Task,
  wait
} from '@blocklink/core/internal'
import type {ResolvedEmbed} from './links/embed.js'
import {type LinkReader, prefetch} from './links/prefetch.js'
import {type Replacement, resolveLinks} from './links/resolve.js'
import type {HeadingChange, Passage} from './passage.js'

/** The types of an engine's own objects. */
export interface EngineTypes {
  block: Block
  link: {request: LinkRequest}
  /** What an excerpt is rendered to. */
  content: unknown
  footnote: unknown
}

/** An embed whose excerpt has been rendered. */
export interface RenderedEmbed<T extends EngineTypes> {
  link: T['link']
  resolved: ResolvedEmbed
  content: T['content']
}

/** A passage as an engine has parsed it, with the changes that the driver can make to it. */
export interface ParsedPassage<T extends EngineTypes> {
  /** The anchors of the blocks that are rendered, and the orphans. */
  anchors: ReadonlyArray<Anchor<T['block']>>
  /** The lines of the table rows. */
  rows: readonly number[]
  links: ReadonlyArray<T['link']>
  /** Leave it out to have the headings unchanged. */
  headings?: {read(): readonly Heading[]; change(changes: HeadingChange[]): void}
  /** `replacement` is undefined for a link that stays as it was written. */
  replaceLink(link: T['link'], replacement: Replacement | undefined): void
  /** Parses an excerpt and calls `renderPassage` for it. Returns undefined if it cannot be parsed. */
  renderEmbed(
    resolved: ResolvedEmbed,
    link: T['link']
  ): Awaitable<{content: T['content']; footnotes: Array<T['footnote']>} | undefined>
  /** For an engine that can wait for a resolver. */
  readLinks?: LinkReader
  /** Replaces an embed in inline markup with a span. Returns false if its content is not one paragraph. */
  replaceWithSpan(embed: RenderedEmbed<T>): boolean
  /** Puts the other embeds into their paragraphs and cells, and splits those where `layOut` says. */
  placeEmbeds(embeds: Array<RenderedEmbed<T>>): void
  /** Puts each anchor's id where `carrierOf` says. */
  setIds(anchors: Array<Anchor<T['block']>>): void
  /** Adds the footnotes of all embeds to the page's own. It is not called for an excerpt. */
  addFootnotes(footnotes: Array<T['footnote']>): void
}

/** Resolves a passage's links, expands its embeds and sets its ids. It waits only if it meets a promise. */
export function* renderPassage<T extends EngineTypes>(
  passage: Passage,
  parsed: ParsedPassage<T>
): Task<void> {
  const {links, headings, readLinks} = parsed
  const {footnotes, linker} = passage.page
  const anchors = passage.declare(parsed.anchors)
  passage.checkRows(parsed.rows)
  const requests = links.map(({request}) => request)
  const pending = resolveLinks(passage, requests)
  if (isPromise(pending) && readLinks && !passage.embedding)
    yield Promise.all([pending, prefetch(passage, requests, readLinks)])
  const results = yield* wait(pending)
  yield* wait(linker.preset?.resolveHtml(passage))
  // Whether the page's headings need ids depends on its links, and their text must not have changed yet.
  headings?.change(passage.headingChanges(headings.read))

  const embeds: Array<RenderedEmbed<T>> = []
  for (let at = 0; at < links.length; at++) {
    const link = links[at] as T['link']
    const resolved = results[at]
    if (resolved?.type !== 'embed') {
      parsed.replaceLink(link, resolved)
      continue
    }
    const rendered = yield* wait(parsed.renderEmbed(resolved, link))
    const embed = rendered && {link, resolved, content: rendered.content}
    for (const footnote of rendered?.footnotes ?? []) footnotes.push(footnote)
    if (embed && link.request.place !== 'phrase') embeds.push(embed)
    else if (!embed || !parsed.replaceWithSpan(embed))
      parsed.replaceLink(link, {type: 'element', element: resolved.link})
  }

  parsed.placeEmbeds(embeds)
  parsed.setIds(anchors)
  if (!passage.embedding) parsed.addFootnotes(footnotes.splice(0))
}
