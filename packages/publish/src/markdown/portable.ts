import {continuationOf} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {inlineRanges, isUnclosed, offsetsIn} from '@blocklink/note/internal'
import type {Draft} from './draft.js'

/** Matches a table's delimiter row without a `|`, which micromark accepts and markdown-it does not. */
const pipelessRow = /^[ \t>]*(?::-+:?|-+:)[ \t]*$/m

/** Rewrites the Markdown that a host would split into other blocks than the outline does, so that links still land. */
export function keepBlocks(draft: Draft): void {
  const {outline} = draft
  const {blocks, lines, offsets, markdown} = outline
  const hasRows = pipelessRow.test(markdown)

  for (const block of blocks) {
    const {open, parent, inline} = block
    // The end of the container closes this fence, but only in a host that supports containers.
    if (
      open.type === 'fence' &&
      parent?.open.type === 'host_block_open' &&
      isUnclosed(block, outline)
    )
      draft.insert(offsets.lineEnd(block.end), `\n${continuationOf(lines, block)}${open.markup}`)

    // Some hosts parse a container's opening line or a link definition as a paragraph, which this block would
    // join.
    if (followsText(block) && continuesText(block))
      draft.insert(offsets.lineStart(block.line), `${continuationOf(lines, block).trimEnd()}\n`)

    // In a host without containers, the closing line does not end the footnote, which would absorb the next
    // line.
    if (open.type === 'host_block_open' && endsInFootnote(block)) {
      const {next} = block
      if (next?.line === block.end + 1 && !outline.emptied.has(next))
        draft.insert(offsets.lineEnd(block.end), `\n${continuationOf(lines, block).trimEnd()}`)
    }

    // In GFM, a line such as `-:` turns the paragraph into a table.
    for (let line = block.line + 1; hasRows && inline && line <= block.end; line++) {
      const text = lines[line - 1] ?? ''
      if (pipelessRow.test(text)) draft.insert(offsets.lineStart(line) + text.search(/[-:]/), '\\')
    }
  }
}

/** Returns true if a block starts directly below a container's opening line or a link definition. */
function followsText({parent, previous, line}: TokenBlock): boolean {
  return previous
    ? previous.open.type === 'reference_definition' && previous.end + 1 === line
    : parent?.open.type === 'host_block_open' && parent.line + 1 === line
}

/** Returns true if a block's first line could continue a paragraph above it. */
function continuesText({kind, open, line, end, first}: TokenBlock): boolean {
  if (kind === 'heading') return end > line
  if (kind === 'list') return open.attrGet('start') !== null || first?.first?.line !== line
  return kind === 'html' || open.type === 'code_block'
}

function endsInFootnote({first}: TokenBlock): boolean {
  let last = first
  while (last?.next) last = last.next
  return last !== undefined && (last.kind === 'footnote' || endsInFootnote(last))
}

/** Ends each line inside a paragraph with two spaces, which every host renders as `<br>`. */
export function keepLineBreaks(draft: Draft): void {
  const {outline} = draft
  for (const text of outline.texts) {
    const {content} = text.inline
    if (text.place !== 'paragraph' || !content.includes('\n')) continue
    const at = offsetsIn(outline, text)
    const block = outline.blockAt(text.end)
    // The line break after a callout's title ends the title.
    const isCallout = block?.parent?.kind === 'quote' && !block.previous && content.startsWith('[!')
    for (const {kind, start} of inlineRanges(content, outline.md, outline.env)) {
      if (kind !== 'break' || content.endsWith('  ', start)) continue
      if (!isCallout || start > content.indexOf('\n')) draft.insert(at(start), '  ')
    }
  }
}
