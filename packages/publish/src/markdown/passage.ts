import {addTo, escapeAttribute, isVisible} from '@blocklink/core/internal'
import {
  outlineOf,
  type Passage,
  type ResolvedLink,
  rebaseUrl,
  resolveLinks
} from '@blocklink/linker/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {
  isUnclosed,
  linkSpans,
  type Note,
  type Outline,
  urlsInRawHtml
} from '@blocklink/note/internal'
import {type Store, storeOf} from '@blocklink/vault/internal'
import {htmlUrls, retarget} from '../html-urls.js'
import {chooseCarriers, removeMarkers, separator, writeCarriers} from './anchors.js'
import {detachLabels, spentDefinitions} from './definitions.js'
import {Draft} from './draft.js'
import {type Embed, inlineEmbed, splitParagraph, type Written} from './embeds.js'
import {mayPairWithEmbed, sealEmphasis} from './emphasis.js'
import {pinDisputedIds, protectSlugs, writeCustomIds} from './headings.js'
import {inline, writeLink} from './links.js'
import {keepBlocks, keepLineBreaks} from './portable.js'
import {tableAsHtml} from './tables.js'
import type {Writer} from './writer.js'

/**
 * Write a page, or an excerpt on it, as ordinary Markdown. The outline is the engine here.
 * `mayPair`: the excerpt may come to stand amid a text that has emphasis.
 */
export function writePassage(
  passage: Passage,
  outline: Outline,
  writer: Writer,
  mayPair = false
): Written {
  const {embedding, page} = passage
  const draft = new Draft(outline)
  const anchors = passage.declare(
    outline.anchors.filter(({block}) => !block || outline.isRendered(block))
  )
  const {embeds, used} = writeLinks(draft, passage, writer, mayPair)

  writeHtmlUrls(draft, passage, writer)
  keepBlocks(draft)
  if (page.linker.conventions.lineBreaks) keepLineBreaks(draft)
  writeCustomIds(draft, writer, passage)
  if (embedding) {
    detachLabels(draft, passage)
    protectSlugs(draft, writer, passage)
  } else {
    pinDisputedIds(draft, writer, passage)
  }

  const split = new Map<TokenBlock, string>()
  for (const [block, inside] of embeds) {
    const blocks = (block.kind === 'table' ? tableAsHtml : splitParagraph)(
      draft,
      writer,
      block,
      inside
    )
    if (blocks !== undefined) split.set(block, blocks)
  }
  const carriers = chooseCarriers(writer, anchors, new Set(split.keys()))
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
  removeMarkers(
    draft,
    writer,
    new Set(carriers.outside.flatMap(({block, close}) => (close ? block : [])))
  )
  writeCarriers(draft, carriers)

  const top = outline.blocks.filter(({parent}) => !parent)
  const footnotes = embedding ? top.filter(({kind}) => kind === 'footnote') : []
  for (const block of footnotes) writer.footnotes.push(draft.read(draft.rangeOf(block)))
  const definitions = embedding
    ? outline.blocks.filter(({kind}) => kind === 'hidden')
    : spentDefinitions(draft, passage, used)
  for (const block of [...footnotes, ...definitions]) draft.remove(block, writer.html(separator))

  let markdown = draft.read({start: 0, end: outline.markdown.length})
  const last = top.at(-1)
  // What follows must not become code.
  if (
    last?.open.type === 'fence' &&
    isUnclosed(last, outline) &&
    (embedding || writer.footnotes.length > 0)
  ) {
    markdown = `${markdown.replace(/\n$/, '')}\n${last.open.markup}\n`
  }
  if (!embedding) return {markdown, phrase: undefined}

  const [only, ...others] = top.filter((block) => isVisible(block) && !outline.emptied.has(block))
  const isPhrase = only?.kind === 'paragraph' && others.length === 0 && !split.has(only)
  if (isPhrase && mayPair) sealEmphasis(draft, writer, only)
  return {
    markdown: markdown.replace(/^\s*\n/, '').trimEnd(),
    phrase: isPhrase ? draft.readText(only, draft.textRange(only)) : undefined
  }
}

/** Returns the embeds that stand as blocks, by what holds them, and the definitions that links still use. */
function writeLinks(
  draft: Draft,
  passage: Passage,
  writer: Writer,
  mayPair: boolean
): {embeds: Map<TokenBlock, Embed[]>; used: Set<TokenBlock>} {
  const {outline} = draft
  const embeds = new Map<TokenBlock, Embed[]>()
  const used = new Set<TokenBlock>()
  const answers = resolveLinks(passage, outline.links) as Array<ResolvedLink | undefined>

  for (const [index, span] of linkSpans(outline).entries()) {
    const answer = answers[index]
    if (answer?.type === 'embed') {
      const isExposed = mayPair || mayPairWithEmbed(span.text.content)
      const written = writePassage(answer.passage, outlineOf(answer.passage), writer, isExposed)
      const embed = {span, answer, ...written}
      const block = holderOf(embed, outline)
      if (!block) draft.replace(span, inlineEmbed(writer, embed))
      else addTo(embeds, block, embed)
    } else if (answer) {
      writeLink(draft, writer, span, answer)
    } else if (passage.embedding) {
      inline(draft, span)
    } else if (span.markdown?.definition) {
      used.add(span.markdown.definition)
    }
  }
  return {embeds, used}
}

/** The paragraph that an embed stands right in. An `inline` one is its cell's own text, and so keeps its blocks. */
function holderOf({span, answer, phrase}: Embed, outline: Outline): TokenBlock | undefined {
  const {place, line} = span.request
  if (place === 'paragraph') return outline.blockAt(line)
  return place === 'cell' && !answer.card && phrase === undefined
    ? outline.blocks.find(
        (block) => block.kind === 'table' && block.line <= line && line <= block.end
      )
    : undefined
}

/** Point the URLs in raw HTML at their published files, or else where they lead on their own page. */
function writeHtmlUrls(draft: Draft, passage: Passage, writer: Writer): void {
  const {outline} = draft
  const {embedding, page} = passage
  const note = embedding?.excerpt.note ?? (page.stored as Note)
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
