import type {Point} from '@blocklink/core'
import {
  containersOf,
  gapAbove,
  type MarkedBlock,
  type Marker,
  readPrefix,
  type TrailingMarker,
  trailingMarkers
} from '@blocklink/core/internal'
import type {Element} from 'hast'
import type {NodeBlock} from '../blocks.js'
import {childrenOf, isTag, type Node, setChildren, textNode, textOf, verbatim} from '../nodes.js'
import {asTyped} from './punctuation.js'
import type {TreeSource} from './source.js'

/** Stands for an element in a block's text. */
const placeholder = '\uFFFC'

/** Take the markers off the end of a paragraph or heading. */
export function takeMarkers(
  block: NodeBlock,
  source: TreeSource
): MarkedBlock<NodeBlock> | undefined {
  const open = openElementIn(block.content as Node[], source)
  const nodes = open ? childrenOf(open) : (block.content as Node[])
  const tail = nodes.at(-1)
  if (tail?.type !== 'text' || !tail.value.includes('^') || verbatim.has(tail)) return undefined

  const parts = nodes.map((node, index) => spell(node, nodes[index + 1]))
  const lead = open ? placeholder : ''
  const text = lead + parts.join('').trimEnd()
  // A dash stands for as many hyphens as it was typed with, but here for one, to keep the indices.
  const seen = trailingMarkers(text.replace(/[–—]/g, '-').replace(/\\/g, '/')).markers
  if (seen.length === 0) return undefined

  const markers =
    (source.language === 'markdown' ? readMarkers(block, seen, source) : undefined) ??
    guessMarkers(block, seen, text, source)
  const first = seen[seen.length - markers.length]
  if (!first) return undefined

  let end = text.slice(lead.length, first.index).replace(/(?<![ \t\r\n])[ \t\r\n]+$/, '').length
  const alone = end === 0 && !open
  const kept: Node[] = []
  for (const [index, node] of nodes.entries()) {
    if (end <= 0) break
    const {length} = parts[index] as string
    kept.push(
      node.type === 'text' && length > end ? {...node, value: node.value.slice(0, end)} : node
    )
    end -= length
  }
  if (open) setChildren(open, kept)
  else block.content = kept
  return {block, markers, alone, gap: alone ? gapBefore(block, source) : 0}
}

/** The innermost element that some phrasing leaves open. A parser of HTML puts the markers in it. */
function openElementIn(nodes: Node[], source: TreeSource): Element | undefined {
  const last = nodes.at(-1)
  return source.isLeftOpen(last) ? (openElementIn(last.children, source) ?? last) : undefined
}

/** Give a paragraph back the markers that name nothing. */
export function restoreMarkers(block: NodeBlock, markers: Marker[]): void {
  const text = textNode(markers.map(({id}) => `^${id}`).join('\n'))
  verbatim.add(text)
  block.content?.push(text)
}

function spell(node: Node, next: Node | undefined): string {
  if (node.type === 'text') return node.value.replaceAll('\r', ' ')
  if (node.type === 'wikilink') return ']]'
  if (!isTag(node, 'br')) return placeholder
  return next?.type === 'text' && /^[ \t\r]*\n/.test(next.value) ? ' ' : '\n'
}

/** Those of the markers that the Markdown has too, unless the block's end cannot be found in it. */
function readMarkers(
  block: NodeBlock,
  seen: TrailingMarker[],
  source: TreeSource
): Marker[] | undefined {
  const {lines, offsets} = source
  const word = /[a-z\d]*/i.exec(seen.at(-1)?.id ?? '')?.[0] ?? ''
  const last = lastLinesOf(block).find((line) => lines[line - 1]?.includes(word))
  if (last === undefined) return undefined

  const first = Math.max(last - seen.length + 1, 1)
  const text = lines[last - 1] ?? ''
  // The marker may have been the only cell of a row.
  const {length} = text.trimEnd().replace(block.kind === 'heading' ? /[ \t]#+$/ : /\|$/, '')
  const start =
    offsets.lineStart(first) + readPrefix(lines, first, containersOf(block.parent)).index
  return source.markersIn({start, end: offsets.lineStart(last) + length}, block)
}

/** The lines on which a block's text may end, the likeliest first: plugins lose positions. */
function lastLinesOf({content = [], kind, node, line}: NodeBlock): number[] {
  const breaks = content.map(textOf).join('').trim().split('\n').length - 1
  return [
    content.at(-1)?.position?.end?.line,
    kind === 'paragraph' ? node?.position?.end?.line : undefined,
    line + breaks
  ].filter((line) => line !== undefined)
}

function guessMarkers(
  block: NodeBlock,
  seen: TrailingMarker[],
  text: string,
  source: TreeSource
): Marker[] {
  const points = pointsOf(block, seen.length, source)
  const outdent = text.slice(0, seen[0]?.index).trim() ? containersEnded(block) : 0
  return seen.map(({id, index, ownLine}, at) => ({
    id: asTyped(text.slice(index + 1, index + 1 + id.length)),
    outdent: ownLine ? outdent : 0,
    ...(points[at] ?? source.nowhere())
  }))
}

/** Where the last carets of a block stand in its HTML. */
function pointsOf({content = []}: NodeBlock, count: number, source: TreeSource): Point[] {
  if (source.language !== 'html') return []
  const start = content.find((node) => node.position)?.position?.start?.offset ?? 0
  const end = content.at(-1)?.position?.end?.offset ?? start
  return [...source.text.slice(start, end).matchAll(/\^/g)]
    .slice(-count)
    .map(({index}) => source.offsets.pointOf(start + index))
}

/**
 * HTML does not show how far a marker's own line was indented. Take it for not at all, as that is
 * how a list or quote is named, and an item's marker is commonly at the end of its text.
 */
function containersEnded(paragraph: NodeBlock): number {
  let count = 0
  for (let block = paragraph; !block.next && block.parent; block = block.parent) {
    const {kind} = block.parent
    if (kind === 'item' || kind === 'quote') count++
    else if (kind !== 'list') break
  }
  return count
}

function gapBefore(block: NodeBlock, source: TreeSource): number {
  const {line, previous} = block
  if (source.language !== 'markdown' || !previous || !line) return 0
  const gap = gapAbove(source.lines, block)

  // What has no node may stand between the two, such as a link definition.
  const end = (previous.node ?? previous.content?.at(-1))?.position?.end?.line
  return end !== undefined && end < line - gap - 1 ? Infinity : gap
}
