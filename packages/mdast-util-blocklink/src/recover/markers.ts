import {type Block, idEnd, rangeOf, type Source, skipBack} from '@blocklink/core/internal'
import type {Parent} from 'mdast'
import type {BlockAnchor} from '../nodes.js'

/**
 * Turn the markers that end a paragraph or heading into the nodes that the micromark extension
 * would have made, and say if there were any.
 */
export function recoverMarkers(node: Parent, block: Block, source: Source): boolean {
  const range = rangeOf(node)
  const tail = node.children.at(-1)
  if (!range || tail?.type !== 'text' || !tail.value.includes('^')) return false

  const end = rangeOf(tail)?.end ?? contentEnd(source.of(node), tail.value) + range.start
  const anchors: BlockAnchor[] = []
  for (const marker of source.markersIn({start: range.start, end}, block).reverse()) {
    const ownLine = removeMarker(node)
    if (ownLine === undefined) break
    const outdent = ownLine ? marker.outdent : 0
    anchors.push({type: 'blockAnchor', id: marker.id, outdent, position: source.position(marker)})
    if (!ownLine) break
  }
  node.children = node.children.concat(anchors.reverse())
  return anchors.length > 0
}

/** What may follow a block's text: attributes, a heading's underline, or its closing marks. */
const afterText = /^(?:[ \t]*(?:$|\{|[\r\n][\s>]*[=-]+\s*$)|[ \t]+#+[ \t]*$)/

/** Where the text ends in a block's Markdown, if its last node has no position. `tail` is that node's value. */
function contentEnd(markdown: string, tail: string): number {
  // What the parser has kept as text is neither attributes nor a heading's marks.
  if (/[\s{]/.test(tail.slice(tail.lastIndexOf('^')))) return markdown.length
  const end = idEnd(markdown, markdown.lastIndexOf('^') + 1)
  return afterText.test(markdown.slice(end)) ? end : markdown.length
}

/**
 * Take the last marker off a block's text, with the white space or break before it, and say whether
 * it began a line. Smart punctuation may have changed the id, but not its caret.
 */
function removeMarker({children}: Parent): boolean | undefined {
  const tail = children.at(-1)
  if (tail?.type !== 'text') return undefined
  const {value} = tail
  const caret = value.lastIndexOf('^')
  if (caret < 0) return undefined

  let end = skipBack(value, caret)
  let ownLine = value[end - 1] === '\n' || value[end - 1] === '\r'
  if (ownLine) end = skipBack(value, end - (value.endsWith('\r\n', end) ? 2 : 1))
  tail.value = value.slice(0, end)
  if (end > 0) return ownLine

  children.pop()
  if (!ownLine && children.at(-1)?.type === 'break') {
    children.pop()
    ownLine = true
  }
  return ownLine || children.length === 0
}
