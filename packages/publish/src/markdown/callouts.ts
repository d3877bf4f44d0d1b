import {containersOf, escapeText, readPrefix, skipSpace} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {type CalloutMarker, isUnclosed, type Outline, parseCallout} from '@blocklink/note/internal'

/** A quote that opens with `[!type]`. */
export interface Callout extends CalloutMarker {
  block: TokenBlock
  /** The Markdown of the title, or of the default title. */
  title: string
  /** The callout's content, as Markdown that can be parsed by itself. */
  body: string
}

/** Returns the callouts that are not inside another callout. */
export function outermostCallouts(outline: Outline): Callout[] {
  const callouts: Callout[] = []
  for (const block of outline.blocks) {
    if (block.kind !== 'quote' || block.line <= (callouts.at(-1)?.block.end ?? 0)) continue
    const [line = ''] = block.first?.inline?.content.split('\n', 1) ?? []
    const marker = parseCallout(line)
    if (!marker || !block.first) continue

    const inside = linesOf(outline, block, block.first.line + 1)
    let last = block.first
    while (last.next) last = last.next
    // The end of the quote closed this fence, and the quote's replacement would not.
    if (last.open.type === 'fence' && isUnclosed(last, outline)) inside.push(last.open.markup)
    callouts.push({...marker, block, title: titleOf(marker, line), body: inside.join('\n')})
  }
  return callouts
}

function titleOf({end, defaultTitle}: CalloutMarker, line: string): string {
  const title = line.slice(end).trim()
  const isBare = !title.replace(/<span id="[^"]*"><\/span>/g, '')
  return (isBare ? escapeText(defaultTitle) + title : title).replace(/(?<!\\)\\$/, '')
}

/** Returns a quote's lines from `first` on, without their prefixes. */
function linesOf(outline: Outline, quote: TokenBlock, first: number): string[] {
  const {lines} = outline
  const containers = containersOf(quote)
  return lines.slice(first - 1, quote.end).map((line, offset) => {
    const cursor = readPrefix(lines, first + offset, containers)
    const block = outline.blockAt(first + offset)
    const isCode = block?.open.type === 'fence' && block.parent === quote
    // Outside code, a tab's width depends on its original column.
    const indent = isCode ? 0 : skipSpace(line, cursor)
    return ' '.repeat(indent) + line.slice(cursor.index)
  })
}
