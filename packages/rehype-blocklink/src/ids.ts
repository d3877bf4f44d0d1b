import type {Options} from '@blocklink/core'
import {type Anchor, blockHtmlId, carrierElement, carrierOf} from '@blocklink/core/internal'
import {type NodeBlock, outputOf} from './blocks.js'
import {elementNode, isTag, type Node, paragraphNode} from './nodes.js'

/** Put ids on their blocks, once embeds have taken the place of paragraphs. */
export function setIds(anchors: Anchor<NodeBlock>[], options: Options): void {
  for (const {id, block: named, rank} of anchors) {
    // These must stay right inside their element, which they open.
    const block = isTag(named?.node, 'summary', 'legend', 'figcaption') ? named?.parent : named
    if (!block) continue
    const {output} = block
    const replaced = block.kind === 'paragraph' && output !== undefined
    const node = replaced ? output[0] : block.node
    const element = node?.type === 'element' ? node : undefined
    const htmlId = blockHtmlId(id, options)
    const carrier = carrierOf({
      kind: replaced ? (output.length === 1 && element ? 'embed' : 'other') : block.kind,
      taken: element?.properties.id !== undefined,
      tight: !block.node,
      rank,
      text: leadingText(block)
    })

    if (carrier === 'self') {
      if (element) element.properties.id = htmlId
      continue
    }
    const added = elementNode(
      carrierElement(carrier, htmlId),
      carrier === 'wrapper' ? wrapped(block) : []
    )
    const [first] = block.children
    if (carrier === 'wrapper') block.output = [added]
    else if (carrier === 'before') block.before.push(added)
    else if (block.kind === 'heading') block.content?.unshift(added)
    else if (block.content) block.content.push(added)
    else if (first) first.after.push(added)
  }
}

/** Bare text gets an element, so that what is wrapped is a block. */
function wrapped(block: NodeBlock): Node[] {
  const nodes = outputOf(block)
  return block.node || block.output ? nodes : [paragraphNode(nodes)]
}

function leadingText({kind, node, children, content, parent, previous}: NodeBlock): string {
  if (node?.type === 'raw') return node.value
  const opensQuote = parent?.kind === 'quote' && !previous
  const head = (kind === 'quote' ? children[0]?.content : opensQuote ? content : undefined)?.[0]
  return head?.type === 'text' ? head.value : ''
}
