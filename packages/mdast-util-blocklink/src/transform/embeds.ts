import {layOut} from '@blocklink/core/internal'
import type {ResolvedEmbed} from '@blocklink/linker/internal'
import type {Paragraph, PhrasingContent, RootContent, TableCell} from 'mdast'
import type {Edits} from './edits.js'
import {elementNode} from './element.js'
import type {FoundLink, NodeBlock} from './scan.js'

/** An embed and the blocks that it shows. */
export interface Embed {
  link: FoundLink
  resolved: ResolvedEmbed
  content: RootContent[]
}

/** Returns an embed as a span, or undefined if its content is not one paragraph. */
export function spanOf({resolved, content}: Embed): RootContent | undefined {
  const [paragraph] = content
  if (content.length !== 1 || paragraph?.type !== 'paragraph') return undefined
  return elementNode({...resolved.container, tag: 'span'}, paragraph.children)
}

/** Puts embeds into their paragraph or cell, and splits it where needed. */
export function placeEmbeds(block: NodeBlock, embeds: Map<RootContent, Embed>, edits: Edits): void {
  const parent = block.node as Paragraph | TableCell
  const pieces = layOut(parent.children, parent.type === 'paragraph' ? 'paragraph' : 'cell', {
    embeds,
    spanOf,
    textOf: (node) =>
      node.type === 'text' ? node.value : node.type === 'break' ? '\n' : undefined,
    withText: (_, value): RootContent => ({type: 'text', value})
  })
  const nodes = pieces.flatMap((piece): RootContent[] => {
    if ('embed' in piece) return [blockOf(piece.embed)]
    const children = piece.run as PhrasingContent[]
    if (parent.type === 'tableCell') return children
    return [pieces.length === 1 ? Object.assign(parent, {children}) : {type: 'paragraph', children}]
  })

  if (parent.type === 'tableCell') parent.children = nodes as PhrasingContent[]
  else edits.set(block, nodes)
}

function blockOf({link, resolved: {container, source}, content}: Embed): RootContent {
  const node = elementNode(container, [...content, elementNode(source)])
  return {...node, position: link.node.position}
}
