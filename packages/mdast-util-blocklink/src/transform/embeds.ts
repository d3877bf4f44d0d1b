import {embedElement, type Inline, layOut} from '@blocklink/core/internal'
import type {ResolvedEmbed} from '@blocklink/linker/internal'
import type {Paragraph, PhrasingContent, RootContent, TableCell} from 'mdast'
import type {Edits} from './edits.js'
import {elementNode} from './element.js'
import type {NodeBlock} from './survey.js'

/** An embed and the blocks that it shows. */
export interface Embed {
  answer: ResolvedEmbed
  content: RootContent[]
}

/** An embed as a span, if its content is one paragraph. */
export function phraseOf({answer, content}: Embed): RootContent | undefined {
  const [paragraph] = content
  if (content.length !== 1 || paragraph?.type !== 'paragraph') return undefined
  return elementNode(embedElement('span', answer.card), paragraph.children)
}

/** Put embeds into the paragraph or cell whose children they are, splitting it where needed. */
export function placeEmbeds(block: NodeBlock, embeds: Map<RootContent, Embed>, edits: Edits): void {
  const parent = block.node as Paragraph | TableCell

  function view(node: RootContent): Inline {
    const embed = embeds.get(node)
    if (embed) return {type: 'embed', phrasing: phraseOf(embed) !== undefined}
    return node.type === 'text' || node.type === 'break' ? node : {type: 'other'}
  }

  const place = parent.type === 'paragraph' ? 'paragraph' : 'cell'
  const pieces = layOut<RootContent>(parent.children, place, view, (_, value) => ({
    type: 'text',
    value
  }))
  const nodes = pieces.flatMap((piece): RootContent[] => {
    if ('embed' in piece) {
      const {answer, content} = embeds.get(piece.embed) as Embed
      const children = [...content, elementNode(answer.source)]
      return [
        {...elementNode(embedElement('div', answer.card), children), position: piece.embed.position}
      ]
    }
    const children = piece.run.map((node) => {
      const embed = embeds.get(node)
      return ((embed && phraseOf(embed)) ?? node) as PhrasingContent
    })
    if (parent.type === 'tableCell') return children
    return [pieces.length === 1 ? Object.assign(parent, {children}) : {type: 'paragraph', children}]
  })

  if (parent.type === 'tableCell') parent.children = nodes as PhrasingContent[]
  else edits.set(block, nodes)
}
