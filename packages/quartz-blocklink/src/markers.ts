import {outdentOf, trailingMarkers} from '@blocklink/core/internal'
import type {Paragraph, PhrasingContent} from 'mdast'
import type {BlockAnchor} from 'mdast-util-blocklink'
import type {NodeBlock} from 'mdast-util-blocklink/internal'

/**
 * Turn the markers that end a paragraph or heading into nodes, and say if there were any. They are
 * read from the source, where an escape still shows.
 */
export function recognizeMarkers(block: NodeBlock, source: string, lines: string[]): boolean {
  const {children, position} = block.node as Paragraph
  const tail = children.at(-1)
  if (!position || tail?.type !== 'text' || !tail.value.includes('^')) return false
  const end = (tail.position ?? position).end
  const text = source.slice(position.start.offset, end.offset)
  const {markers} = trailingMarkers(withoutPrefixes(text))

  const anchors: BlockAnchor[] = []
  let {line} = end
  for (const {id, ownLine} of markers.reverse()) {
    if (!removeMarker(children, id)) break
    const lazy = ownLine && block.kind === 'paragraph' && line > block.line
    anchors.push({type: 'blockAnchor', id, outdent: lazy ? outdentOf(lines, line, block) : 0})
    line--
  }
  for (const anchor of anchors.reverse()) children.push(anchor)
  // Quartz parts a callout's title from the line below, where the marker alone would be an orphan.
  if (children.length === anchors.length && opensCallout(block))
    children.unshift({type: 'text', value: ''})
  return anchors.length > 0
}

/** A block's Markdown without the quote marks and indentation of its later lines. */
export function withoutPrefixes(text: string): string {
  return text.replace(/(?:\r\n?|\n)[ \t>]*/g, '\n')
}

function opensCallout({parent, line}: NodeBlock): boolean {
  return (parent?.node.type as string) === 'callout' && line <= (parent?.line ?? 0) + 1
}

/** Take a marker off the end of a block's text, with the white space or break before it. */
function removeMarker(children: PhrasingContent[], id: string): boolean {
  const tail = children.at(-1)
  if (tail?.type !== 'text' || !tail.value.trimEnd().endsWith(`^${id}`)) return false
  tail.value = tail.value.slice(0, tail.value.lastIndexOf('^'))

  for (let node = children.at(-1); node; node = children.at(-1)) {
    if (node.type === 'text') node.value = node.value.trimEnd()
    if (node.type === 'text' ? node.value : node.type !== 'break') break
    children.pop()
  }
  return true
}
