import {layOut} from '@blocklink/core/internal'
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
  return elementNode({...resolved.container, tag: 'span'}, childrenOf(paragraph))
}

/** Puts embeds into their paragraph or cell, and splits it where needed. */
export function placeEmbeds(block: NodeBlock, embeds: Map<Node, Embed>): void {
  const place = block.kind === 'paragraph' ? 'paragraph' : 'cell'
  const pieces = layOut(block.content ?? [], place, {
    embeds,
    spanOf,
    textOf: (node) => (node.type === 'text' ? node.value : isTag(node, 'br') ? '\n' : undefined),
    withText: (_, value): Node => textNode(value)
  })
  const isSplit = place === 'paragraph' && pieces.some((piece) => 'embed' in piece)
  const nodes = pieces.flatMap((piece) => {
    if ('run' in piece) return isSplit && block.node ? paragraphNode(piece.run) : piece.run
    const {resolved, content} = piece.embed
    const children = [...content, elementNode(resolved.source)]
    return elementNode(resolved.container, children)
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
