import {embedElement, type Inline, layOut} from '@blocklink/core/internal'
import type {ResolvedEmbed} from '@blocklink/linker/internal'
import type {Paragraph, PhrasingContent, RootContent, TableCell} from 'mdast'
import type {Edits} from './edits.js'
import {elementNode} from './element.js'
import type {NodeBlock} from './scan.js'

/** An embed and the blocks that it shows. */
export interface Embed {
  resolved: ResolvedEmbed
  content: RootContent[]
}

/** Returns an embed as a span, or undefined if its content is not one paragraph. */
export function spanOf({resolved, content}: Embed): RootContent | undefined {
  const [paragraph] = content
  if (content.length !== 1 || paragraph?.type !== 'paragraph') return undefined
  return elementNode(embedElement('span', resolved.card), paragraph.children)
}

/** Puts embeds into their paragraph or cell, and splits it where needed. */
export function placeEmbeds(block: NodeBlock, embeds: Map<RootContent, Embed>, edits: Edits): void {
  const parent = block.node as Paragraph | TableCell

  function view(node: RootContent): Inline {
    const embed = embeds.get(node)
    if (embed) return {type: 'embed', phrasing: spanOf(embed) !== undefined}
    return node.type === 'text' || node.type === 'break' ? node : {type: 'other'}
  }

  const place = parent.type === 'paragraph' ? 'paragraph' : 'cell'
  const pieces = layOut<RootContent>(parent.children, place, view, (_, value) => ({
    type: 'text',
    value
  }))
  const nodes = pieces.flatMap((piece): RootContent[] => {
    if ('embed' in piece) {
      const {resolved, content} = embeds.get(piece.embed) as Embed
      const children = [...content, elementNode(resolved.source)]
      return [
        {
          ...elementNode(embedElement('div', resolved.card), children),
          position: piece.embed.position
        }
      ]
    }
    const children = piece.run.map((node) => {
      const embed = embeds.get(node)
      return ((embed && spanOf(embed)) ?? node) as PhrasingContent
    })
    if (parent.type === 'tableCell') return children
    return [pieces.length === 1 ? Object.assign(parent, {children}) : {type: 'paragraph', children}]
  })

  if (parent.type === 'tableCell') parent.children = nodes as PhrasingContent[]
  else edits.set(block, nodes)
}
