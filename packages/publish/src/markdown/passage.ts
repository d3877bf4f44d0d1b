import {addTo, escapeAttribute, isVisible, settle} from '@blocklink/core/internal'
import {
  type Passage,
  type RenderedEmbed,
  rebaseUrl,
  renderPassage,
  summaryDivider
} from '@blocklink/linker/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {
  isUnclosed,
  type LinkSpan,
  linkSpans,
  type Note,
  type Outline,
  outlineOf,
  rangeAt,
  rangesOf,
  urlsInRawHtml
} from '@blocklink/note/internal'
import {type Store, storeOf} from '@blocklink/vault/internal'
import {htmlUrls, retarget} from '../html-urls.js'
import {chooseCarriers, removeMarkers, separator, writeCarriers} from './anchors.js'
import {detachLabels, unusedDefinitions} from './definitions.js'
import {Draft} from './draft.js'
import {type Embed, inlineEmbed, splitParagraph, type Written} from './embeds.js'
import {mayPairWithEmbed, sealEmphasis} from './emphasis.js'
import {pinDisputedIds, protectSlugs, writeCustomIds} from './headings.js'
import {inline, writeLink} from './links.js'
import {keepBlocks, keepLineBreaks} from './portable.js'
import {tableAsHtml} from './tables.js'
import type {Writer} from './writer.js'

interface Types {
  block: TokenBlock
  link: LinkSpan
  content: Written
  footnote: string
}

/**
 * Writes a page, or an excerpt on it, as ordinary Markdown, with the outline as the driver's engine.
 * `mayPair` is true if the excerpt may end up inside a text that has emphasis.
 */
export function writePassage(
  passage: Passage,
  outline: Outline,
  writer: Writer,
  mayPair = false
): Written & {footnotes: string[]} {
  const {embedding} = passage
  const draft = new Draft(outline)
  /** The definitions that links still use. */
  const used = new Set<TokenBlock>()
  const embeds = new Map<TokenBlock, Embed[]>()
  let split = new Map<TokenBlock, string>()
  let footnotes: string[] = []

  const task = renderPassage<Types>(passage, {
    anchors: outline.anchors.filter(({block}) => !block || outline.isRendered(block)),
    rows: [],
    links: linkSpans(outline),
    replaceLink(span, replacement) {
      if (replacement) writeLink(draft, writer, span, replacement)
      else if (embedding) inline(draft, span)
      else if (span.markdown?.definition) used.add(span.markdown.definition)
    },
    renderEmbed({passage: inner}, span) {
      const isExposed = mayPair || mayPairWithEmbed(span.text.content)
      const content = writePassage(inner, outlineOf(inner), writer, isExposed)
      return {content, footnotes: content.footnotes}
    },
    replaceWithSpan(embed) {
      draft.replace(embed.link, inlineEmbed(writer, embedOf(embed)))
      return true
    },
    placeEmbeds(rendered) {
      for (const embed of rendered.map(embedOf)) {
        const block = blockAround(embed, outline)
        if (block) addTo(embeds, block, embed)
        else draft.replace(embed.span, inlineEmbed(writer, embed))
      }
      makePortable(draft, passage, writer)
      split = splitBlocks(draft, writer, embeds)
    },
    setIds(anchors) {
      const carriers = chooseCarriers(writer, anchors, new Set(split.keys()))
      writeEmbeds(draft, writer, embeds, split)
      const wrapped = carriers.outside.flatMap(({block, close}) => (close ? block : []))
      removeMarkers(draft, writer, new Set(wrapped))
      writeCarriers(draft, carriers)
    },
    addFootnotes(embedded) {
      footnotes = embedded
    }
  })
  void settle(task)

  const top = outline.blocks.filter(({parent}) => !parent)
  const moved = embedding ? top.filter(({kind}) => kind === 'footnote') : []
  for (const block of moved) footnotes.push(draft.read(draft.rangeOf(block)))
  const definitions = embedding
    ? outline.blocks.filter(({kind}) => kind === 'hidden')
    : unusedDefinitions(draft, passage, used)
  for (const block of [...moved, ...definitions]) draft.remove(block, writer.html(separator))

  let markdown = draft.read({start: 0, end: outline.markdown.length})
  const last = top.at(-1)
  // An unclosed fence is closed, so that the Markdown after it does not become code.
  if (
    last?.open.type === 'fence' &&
    isUnclosed(last, outline) &&
    (embedding || footnotes.length > 0)
  ) {
    markdown = `${markdown.replace(/\n$/, '')}\n${last.open.markup}\n`
  }
  if (!embedding) return {markdown, phrase: undefined, footnotes}

  const [only, ...others] = top.filter((block) => isVisible(block) && !outline.emptied.has(block))
  const isPhrase = only?.kind === 'paragraph' && others.length === 0 && !split.has(only)
  if (isPhrase && mayPair) sealEmphasis(draft, writer, only)
  return {
    markdown: markdown.replace(/^\s*\n/, '').trimEnd(),
    phrase: isPhrase ? draft.readText(only, draft.textRange(only)) : undefined,
    footnotes
  }
}

function embedOf({link, resolved, content}: RenderedEmbed<Types>): Embed {
  return {span: link, resolved, ...content}
}

/** Rewrites the HTML, blocks, labels and headings that another renderer would read in another way. */
function makePortable(draft: Draft, passage: Passage, writer: Writer): void {
  writeHtmlUrls(draft, passage, writer)
  keepBlocks(draft)
  if (passage.page.linker.conventions.lineBreaks) keepLineBreaks(draft)
  writeCustomIds(draft, writer, passage)
  if (passage.embedding) {
    emptyDividers(draft)
    detachLabels(draft, passage)
    protectSlugs(draft, writer, passage)
  } else {
    pinDisputedIds(draft, writer, passage)
  }
}

function emptyDividers(draft: Draft): void {
  for (const {0: comment, index} of draft.outline.markdown.matchAll(summaryDivider)) {
    const {html, code} = rangesOf(draft.outline)
    if (rangeAt(html, index) && !rangeAt(code, index))
      draft.replace({start: index, end: index + comment.length}, '<!-- -->')
  }
}

/** Returns the Markdown that replaces each paragraph or table which its embeds split. */
function splitBlocks(
  draft: Draft,
  writer: Writer,
  embeds: Map<TokenBlock, Embed[]>
): Map<TokenBlock, string> {
  const split = new Map<TokenBlock, string>()
  for (const [block, inside] of embeds) {
    const write = block.kind === 'table' ? tableAsHtml : splitParagraph
    const blocks = write(draft, writer, block, inside)
    if (blocks !== undefined) split.set(block, blocks)
  }
  return split
}

function writeEmbeds(
  draft: Draft,
  writer: Writer,
  embeds: Map<TokenBlock, Embed[]>,
  split: Map<TokenBlock, string>
): void {
  for (const [block, inside] of embeds) {
    const blocks = split.get(block)
    if (blocks === undefined) {
      for (const embed of inside) draft.replace(embed.span, inlineEmbed(writer, embed))
    } else if (block.kind === 'table') {
      draft.rewrite(block, blocks)
    } else {
      const range = {start: draft.textRange(block).start, end: draft.rangeOf(block).end}
      draft.rewrite(block, blocks, range)
    }
  }
}

/** Returns the paragraph that directly contains an embed, or the table if an `inline` embed in a cell has blocks. */
function blockAround({span, resolved, phrase}: Embed, outline: Outline): TokenBlock | undefined {
  const {place, line} = span.request
  if (place === 'paragraph') return outline.blockAt(line)
  return place === 'cell' && !resolved.card && phrase === undefined
    ? outline.blocks.find(
        (block) => block.kind === 'table' && block.line <= line && line <= block.end
      )
    : undefined
}

/** Points the URLs in raw HTML at their published files, or else where they lead on their own page. */
function writeHtmlUrls(draft: Draft, passage: Passage, writer: Writer): void {
  const {outline} = draft
  const {embedding, page} = passage
  const note = (embedding?.excerpt.note ?? page.stored) as Note
  const urls = htmlUrls(storeOf(page.linker.resolver) as Store, note, outline)
  for (const url of retarget(urls, (path) => writer.destinationOf(path)))
    draft.replace(url, url.text)
  const found = new Set(urls.flatMap(({start, target}) => (target === undefined ? [] : start)))
  for (const url of embedding ? urlsInRawHtml(outline) : []) {
    const moved = found.has(url.start)
      ? undefined
      : rebaseUrl(passage, {...url, isSource: !url.isLink, isHtml: true})
    if (moved !== undefined) draft.replace(url, escapeAttribute(writer.href(moved)))
  }
}
