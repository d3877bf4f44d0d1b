import {embedElement, type Inline, layOut} from '@blocklink/core/internal'
import type {ResolvedEmbed} from '@blocklink/linker/internal'
import type {Element} from 'hast'
import type {NodeBlock} from './blocks.js'
import {
  childrenOf,
  elementNode,
  isBlank,
  isTag,
  type Node,
  paragraphNode,
  textNode
} from './nodes.js'

/** An embed and the blocks that it shows. */
export interface Embed {
  resolved: ResolvedEmbed
  content: Node[]
}

/** Returns an embed as a span, or undefined if its content is not one paragraph. */
export function spanOf({resolved, content}: Embed): Node | undefined {
  const [paragraph, second] = content.filter((node) => !isBlank(node))
  if (second || !isTag(paragraph, 'p')) return undefined
  return elementNode(embedElement('span', resolved.card), childrenOf(paragraph))
}

/** Puts embeds into their paragraph or cell, and splits it where needed. */
export function placeEmbeds(block: NodeBlock, embeds: Map<Node, Embed>): void {
  function view(node: Node): Inline {
    const embed = embeds.get(node)
    if (embed) return {type: 'embed', phrasing: spanOf(embed) !== undefined}
    return node.type === 'text' ? node : {type: isTag(node, 'br') ? 'break' : 'other'}
  }
  function withSpan(node: Node): Node {
    const embed = embeds.get(node)
    return (embed && spanOf(embed)) ?? node
  }

  const place = block.kind === 'paragraph' ? 'paragraph' : 'cell'
  const pieces = layOut(block.content ?? [], place, view, (_, value) => textNode(value))
  const isSplit = place === 'paragraph' && pieces.some((piece) => 'embed' in piece)
  const nodes = pieces.flatMap((piece): Node[] => {
    if ('embed' in piece) {
      const {resolved, content} = embeds.get(piece.embed) as Embed
      return [
        elementNode(embedElement('div', resolved.card), [...content, elementNode(resolved.source)])
      ]
    }
    const run = piece.run.map(withSpan)
    return isSplit && block.node ? [paragraphNode(run)] : run
  })

  if (!isSplit) {
    block.content = nodes
    return
  }
  block.output = [...nodes, ...block.tail]
  if (block.node?.type === 'element') inherit(block.output, block.node.properties)
}

/** Moves a paragraph's id and classes to the first of the pieces that replace it. */
function inherit([first]: Node[], {className, ...rest}: Element['properties']): void {
  if (first?.type !== 'element') return
  Object.assign(first.properties, rest)
  if (className)
    first.properties.className = [first.properties.className ?? [], className].flat().map(String)
}
