import {escapeLineStart, layOut} from '@blocklink/core/internal'
import type {ResolvedEmbed} from '@blocklink/linker/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import type {LinkSpan} from '@blocklink/note/internal'
import type {Draft} from './draft.js'
import {expandTabs} from './tabs.js'
import type {Writer} from './writer.js'

/** A passage that has been written as ordinary Markdown. */
export interface Written {
  markdown: string
  /** The passage's text, if it is a single paragraph. */
  phrase: string | undefined
}

export interface Embed extends Written {
  span: LinkSpan
  resolved: ResolvedEmbed
}

/** Returns an embed for use inside text or a cell. If its content is more than one paragraph, it becomes a link. */
export function inlineEmbed(writer: Writer, {phrase, resolved, span}: Embed): string {
  if (phrase === undefined) return writer.element(resolved.link)
  const line = phrase
    .replace(/(?<! ) {2,}\n|(?<=(?<!\\)(?:\\\\)*)\\\n/g, () => writer.html('<br>'))
    .replaceAll('\n', ' ')
  return writer
    .tags({...resolved.container, tag: 'span'})
    .join(span.text.place === 'cell' ? line.replace(/(?<!\\)\|/g, '\\|') : line)
}

/** Returns an embed as blocks, which replace `block` or go inside it. */
export function blockEmbed(
  draft: Draft,
  writer: Writer,
  block: TokenBlock,
  {resolved, markdown}: Embed
): string {
  const [open] = writer.tags(resolved.container)
  const content = block.parent ? expandTabs(markdown, draft.outline.md) : markdown
  return [open, content, writer.embedEnd(resolved.source)].filter(Boolean).join('\n\n')
}

/** Returns the blocks that replace a paragraph with embeds, or undefined if all embeds fit inside its text. */
export function splitParagraph(
  draft: Draft,
  writer: Writer,
  block: TokenBlock,
  embeds: Embed[]
): string | undefined {
  const range = draft.textRange(block)
  const nodes: Array<string | Embed> = []
  let {start} = range
  for (const embed of embeds) {
    nodes.push(draft.readText(block, {start, end: embed.span.start}), embed)
    start = embed.span.end
  }
  nodes.push(draft.readText(block, {start, end: range.end}))

  const pieces = layOut<string | Embed, Embed>(nodes, 'paragraph', {
    embeds: new Map(embeds.map((embed) => [embed, embed])),
    spanOf: (embed) => (embed.phrase === undefined ? undefined : embed),
    textOf: (node) =>
      typeof node === 'string' ? node.replace(/(?<=(?<!\\)(?:\\\\)*)\\\n/g, '  \n') : undefined,
    withText: (_, value) => value
  })
  if (pieces.every((piece) => 'run' in piece)) return undefined

  const blocks = pieces.map((piece) => {
    if ('embed' in piece) return blockEmbed(draft, writer, block, piece.embed)
    const text = piece.run.map((node) =>
      typeof node === 'string' ? node : inlineEmbed(writer, node)
    )
    return text.join('').split('\n').map(escapeLineStart).join('\n')
  })
  return blocks.join('\n\n')
}
