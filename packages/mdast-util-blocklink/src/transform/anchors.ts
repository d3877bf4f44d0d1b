import type {Options} from '@blocklink/core'
import {
  type Anchor,
  blockHtmlId,
  carrierElement,
  carrierOf,
  ensure,
  gapAbove,
  type MarkedBlock,
  placeAnchors
} from '@blocklink/core/internal'
import type {Heading, Nodes, Paragraph} from 'mdast'
import {gapBetween} from '../gap.js'
import type {BlockAnchor} from '../nodes.js'
import type {Edits} from './edits.js'
import {elementNode, idOf, setProperties} from './element.js'
import {type NodeBlock, pointOf} from './scan.js'

/** Finds the block that each marker names, and removes the markers from the tree. An orphan becomes text. */
export function takeAnchors(
  blocks: NodeBlock[],
  edits: Edits,
  source: {readonly lines: string[]}
): Anchor<NodeBlock>[] {
  const marked = blocks.map((block) => readMarkers(block, source))
  const placed = placeAnchors(marked)

  for (const [index, {block, markers}] of marked.entries()) {
    const {children} = block.node as Paragraph | Heading
    const orphans = children
      .splice(-markers.length)
      .filter((_, at) => !placed[index]?.[at]?.block) as BlockAnchor[]
    if (orphans.length > 0)
      children.push({type: 'text', value: orphans.map(({id}) => `^${id}`).join('\n')})
    if (children.length === 0 && block.kind === 'paragraph' && !isTask(block)) edits.set(block, [])
  }
  return placed.flat()
}

function readMarkers(block: NodeBlock, source: {readonly lines: string[]}): MarkedBlock<NodeBlock> {
  const {children} = block.node as Paragraph | Heading
  const start = children.findLastIndex(({type}) => type !== 'blockAnchor') + 1
  return {
    block,
    markers: (children.slice(start) as BlockAnchor[]).map((node) => ({
      id: node.id,
      outdent: node.outdent ?? 0,
      ...pointOf(node)
    })),
    alone: start === 0 && !isTask(block),
    gap: start === 0 ? gapBefore(block, source.lines) : 0
  }
}

/** Parsers differ on where a container ends, so the source is used if the tree was parsed from it. */
function gapBefore(block: NodeBlock, lines: string[]): number {
  if (block.node.position && lines[block.line - 1]?.includes('^')) return gapAbove(lines, block)
  return (block.previous && gapBetween(block.previous.node, block.node)) ?? 0
}

/** A task's paragraph never counts as empty, since it shows a checkbox that has no node. */
function isTask({parent, previous}: NodeBlock): boolean {
  return !previous && parent?.node.type === 'listItem' && typeof parent.node.checked === 'boolean'
}

/** Sets the ids of the named blocks. Call it after embeds have replaced their paragraphs. */
export function setIds(anchors: Anchor<NodeBlock>[], edits: Edits, options: Options): void {
  const looseLists = new Map<Nodes, boolean>()

  function isTight({kind, parent}: NodeBlock): boolean {
    const list = parent?.parent?.node
    if (kind !== 'paragraph' || list?.type !== 'list') return false
    const isLoose = (): boolean =>
      list.spread || list.children.some((item) => item.spread ?? item.children.length > 1)
    return !ensure(looseLists, list, isLoose)
  }

  for (const {id, block, rank} of anchors) {
    if (!block) continue
    const nodes = edits.get(block)
    const node = block.kind === 'paragraph' && nodes.length === 1 ? (nodes[0] as Nodes) : block.node
    const intact = block.kind !== 'paragraph' || (nodes.length === 1 && node.type === 'paragraph')
    const htmlId = blockHtmlId(id, options)
    const carrier = carrierOf({
      kind: intact ? block.kind : nodes.length === 1 ? 'embed' : 'other',
      // In a tight container of another plugin, such as a definition list, a paragraph loses its element.
      taken:
        idOf(node) !== undefined ||
        (block.parent?.kind === 'other' && isTightNode(block.parent.node)),
      tight: isTight(block),
      rank,
      text: leadingText(block)
    })
    if (carrier === 'self') {
      setProperties(node, {id: htmlId})
      continue
    }

    const element = elementNode(carrierElement(carrier, htmlId), carrier === 'wrapper' ? nodes : [])
    if (carrier === 'wrapper') edits.set(block, [element])
    else if (carrier === 'before') edits.add('before', block, element)
    else if (node.type === 'heading') node.children.unshift(element)
    else if (node.type === 'paragraph') node.children.push(element)
    else if (block.first) edits.add('after', block.first, element)
  }
}

function leadingText({node, first, parent, previous}: NodeBlock): string {
  if (node.type === 'html') return node.value
  const opensQuote = parent?.kind === 'quote' && !previous
  const paragraph = node.type === 'blockquote' ? first?.node : opensQuote ? node : undefined
  const head = paragraph?.type === 'paragraph' ? paragraph.children[0] : undefined
  return head?.type === 'text' ? head.value : ''
}

function isTightNode(node: Nodes): boolean {
  return 'spread' in node && node.spread === false
}
