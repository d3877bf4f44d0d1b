import {
  type Anchor,
  blockHtmlId,
  carrierElement,
  carrierOf,
  containersOf,
  elementToHtml,
  escapeLineStart,
  skipBack
} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {Outline} from '@blocklink/note/internal'
import type {Draft} from './draft.js'
import type {Writer} from './writer.js'

/** Separates two lists, or two blocks of indented code, that had only a marker between them. */
export const separator = '<!-- -->'

/** Removes the markers that name a block, and the hard line break before any marker. */
export function removeMarkers(draft: Draft, writer: Writer, wrapped: Set<TokenBlock>): void {
  const {anchors, emptied, offsets} = draft.outline
  const ends = new Map<TokenBlock, number>()
  for (const anchor of anchors) {
    const block = draft.outline.blockAt(anchor.line)
    if (!block) continue
    const start = offsets.offsetOf(anchor)
    if (anchor.block) ends.set(block, start + anchor.id.length + 1)
    else if (anchor.line > block.line) removeBreakAbove(draft, block, anchor)
  }
  for (const [block, end] of ends) {
    if (emptied.has(block)) {
      const isApart = block.previous && wrapped.has(block.previous)
      draft.remove(block, isApart ? '' : writer.html(separator))
    } else if (block.kind === 'paragraph') {
      keepParagraph(draft, block)
      draft.replace({start: draft.textRange(block).end, end: offsets.lineEnd(block.end)}, '')
    } else {
      draft.replace({start: draft.textRange(block).end, end}, '')
    }
  }
}

/** An orphan marker stays as text, but without a hard break before it. */
function removeBreakAbove(draft: Draft, block: TokenBlock, orphan: Anchor): void {
  const {markdown, offsets} = draft.outline
  const end = offsets.lineEnd(orphan.line - 1)
  const start = markdown[end - 1] === '\\' ? end - 1 : skipBack(markdown, end)
  const isFirst = skipBack(markdown, start) <= draft.rangeOf(block).start
  draft.replace({start, end: isFirst ? offsets.offsetOf(orphan) : end}, '')
}

/** Escapes text that would become another kind of block without its marker, such as the rule in `--- ^id`. */
function keepParagraph(draft: Draft, block: TokenBlock): void {
  const {md, markdown} = draft.outline
  const text = block.inline?.content ?? ''
  const lines = text.split('\n')
  if (lines.every((line) => escapeLineStart(line.trim()) === line.trim())) return

  // A span may follow the text.
  const other = [text, `${text} <span>`]
    .flatMap((source) => new Outline(source, md).blocks)
    .find(({kind}) => kind !== 'paragraph')
  if (!other) return
  const {start, end} = draft.textRange(block)
  const last = lines.at(-1)?.trimStart() ?? ''
  if (other.kind === 'hidden') draft.insert(markdown.indexOf(']:', start) + 1, '\\')
  // A lazy line may start a block here although it does not in its quote, regardless of the marker.
  else if (last[0] !== '[' && escapeLineStart(last) !== last)
    draft.insert(end - last.length + last.search(/\D/), '\\')
}

/** Where each id goes: into the text of a paragraph or heading, or around or before a block. */
export interface Carriers {
  spans: Map<TokenBlock, string>
  outside: Array<{block: TokenBlock; open: string; close?: string}>
}

/**
 * Markdown cannot give a block an id, so each id needs an HTML element. `split` has the paragraphs that embeds split.
 */
export function chooseCarriers(
  writer: Writer,
  anchors: Anchor<TokenBlock>[],
  split: Set<TokenBlock>
): Carriers {
  const carriers: Carriers = {spans: new Map(), outside: []}
  for (const {id, block, rank} of anchors) {
    if (!block) continue
    const kind = split.has(block) ? 'other' : block.kind
    const text = kind === 'html' ? block.open.content : ''
    const carrier = carrierOf({kind, rank, taken: true, tight: block.open.hidden, text})
    const element = carrierElement(carrier === 'self' ? 'span' : carrier, blockHtmlId(id, {}))
    // In a loose list the span is inside a paragraph, so a class marks it as the item's.
    if (kind === 'item') element.attributes.class = 'blocklink-item'
    const holder = kind === 'item' ? holderIn(block) : block

    if (carrier === 'wrapper') {
      const [open, close] = writer.tags(element)
      carriers.outside.push({block, open, close})
    } else if (carrier !== 'span') {
      carriers.outside.push({block: holder, open: writer.element(element)})
    } else if (holder === block || (holder.kind === 'paragraph' && !split.has(holder))) {
      carriers.spans.set(holder, (carriers.spans.get(holder) ?? '') + writer.element(element))
    } else {
      // The comment turns the line into raw HTML. Otherwise it would be an empty paragraph.
      carriers.outside.push({block: holder, open: writer.html(separator + elementToHtml(element))})
    }
  }
  return carriers
}

/** Returns an item's first paragraph that has text, or else the block before which its span goes. */
function holderIn(item: TokenBlock): TokenBlock {
  let block = item.first
  while (block && !(block.kind === 'paragraph' && block.inline?.content)) block = block.next
  return block ?? item.first ?? item
}

export function writeCarriers(draft: Draft, {spans, outside}: Carriers): void {
  for (const [block, html] of spans) {
    const {start, end} = draft.textRange(block)
    // A space would lengthen a heading's slug, but it separates a backslash or a bare URL from the tag.
    const last = draft.outline.markdown[end - 1]
    const space = end > start ? block.kind !== 'heading' || last === '\\' : last === '#'
    draft.insert(end, (space ? ' ' : '') + html)
  }

  const depthOf = ({block}: {block: TokenBlock}): number => containersOf(block.parent).length
  // An item's span stays outside the wrappers of the item's first block.
  const outermostFirst = outside.toSorted(
    (left, right) =>
      depthOf(left) - depthOf(right) || Number('close' in left) - Number('close' in right)
  )
  for (const {block, open} of outermostFirst) draft.before(block, open)
  for (const {block, close} of outermostFirst.reverse()) if (close) draft.after(block, close)
}
