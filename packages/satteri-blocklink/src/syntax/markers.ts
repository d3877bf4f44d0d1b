import {outdentOf, skipBack, trailingMarkers} from '@blocklink/core/internal'
import type {Parent} from 'mdast'
import type {BlockAnchor} from 'mdast-util-blocklink'
import type {Leaf} from './leaves.js'
import {rangeOf, type Source} from './source.js'

/** Turn the markers that end a paragraph or heading into nodes, and say if there were any. */
export function takeMarkers(leaf: Leaf, source: Source): boolean {
  const {node} = leaf
  const range = rangeOf(node)
  const tail = node.children.at(-1)
  const isBlock = node.type === 'paragraph' || node.type === 'heading'
  if (!isBlock || !range || (node.data && 'directiveLabel' in node.data)) return false
  if (tail?.type !== 'text' || !tail.value.includes('^')) return false

  const end = rangeOf(tail)?.end ?? contentEnd(node, source)
  const {markers} = trailingMarkers(withoutPrefixes(source.text.slice(range.start, end)))
  const anchors: BlockAnchor[] = []

  for (const {id, index} of markers.reverse()) {
    const ownLine = removeMarker(node)
    if (ownLine === undefined) break
    const start = range.start + index
    const position = source.position({start, end: start + id.length + 1})
    const {line} = position.start
    const outdent = ownLine && node.type === 'paragraph' ? outdentOf(source.lines, line, leaf) : 0
    anchors.push({type: 'blockAnchor', id, outdent, position})
    if (!ownLine) break
  }
  node.children = node.children.concat(anchors.reverse())
  return anchors.length > 0
}

/** Where a block's text ends: before a heading's closing marks, and before attributes. */
function contentEnd(node: Parent, source: Source): number {
  const text = source.of(node)
  const caret = text.lastIndexOf('^')
  const rest = /^\^[\w-]*(?=[ \t]*(?:$|\{|[\r\n][\s>]*[=-]+\s*$)|[ \t]+#+[ \t]*$)/.exec(
    text.slice(caret)
  )
  return (rangeOf(node)?.start ?? 0) + (rest ? caret + rest[0].length : text.length)
}

/** Make spaces of quote marks and carriage returns, so that every index stays. */
function withoutPrefixes(text: string): string {
  return text.replace(/(\r\n?|\n)[ \t>]*/g, (prefix) => '\n'.padEnd(prefix.length))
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
