import {escapeLineStart} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {offsetsIn} from '@blocklink/note/internal'
import type {Draft} from './draft.js'
import {blockEmbed, type Embed} from './embeds.js'
import type {Writer} from './writer.js'

/** Writes a table as HTML with Markdown in its cells, since a GFM cell cannot contain the blocks of these embeds. */
export function tableAsHtml(
  draft: Draft,
  writer: Writer,
  table: TokenBlock,
  embeds: Embed[]
): string {
  const {outline} = draft
  const {tokens} = outline
  const texts = new Map(outline.texts.map((text) => [text.inline, text]))
  const parts: string[] = []
  let tags = ''
  for (const token of tokens.slice(tokens.indexOf(table.open), tokens.indexOf(table.close) + 1)) {
    const text = texts.get(token)
    if (token.tag)
      tags += `<${token.nesting < 0 ? '/' : ''}${token.tag}${outline.md.renderer.renderAttrs(token)}>`
    if (!text?.content) continue

    parts.push(writer.html(tags))
    tags = ''
    const at = offsetsIn(outline, text)
    const words = (start: number, end: number): string =>
      escapeLineStart(draft.read({start, end}).trim())
    let start = at(0)
    for (const embed of embeds.filter(({span}) => span.text === text)) {
      parts.push(words(start, embed.span.start), blockEmbed(draft, writer, table, embed))
      start = embed.span.end
    }
    parts.push(words(start, at(text.content.length)))
  }
  return [...parts, writer.html(tags)].filter(Boolean).join('\n\n')
}
