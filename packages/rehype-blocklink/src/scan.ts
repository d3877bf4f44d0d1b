import type {Point} from '@blocklink/core'
import {
  type Anchor,
  type LinkPlace,
  type LinkRequest,
  type MarkedBlock,
  ownerOf,
  placeAnchors,
  placeInside
} from '@blocklink/core/internal'
import type {Element, Root} from 'hast'
import {type NodeBlock, readBlocks} from './blocks.js'
import type {MarkdownParser} from './markdown.js'
import {childrenOf, isTag, type Node, type Parent, setChildren, textOf, verbatim} from './nodes.js'
import {flattenDescription} from './syntax/description.js'
import {restoreMarkers, takeMarkers} from './syntax/markers.js'
import type {TreeSource} from './syntax/source.js'
import {cutWikilinks, splitTable} from './syntax/tables.js'
import {takeWikilinks} from './syntax/wikilinks.js'
import {isFootnoteLink, isOpaque, opaqueStep} from './tags.js'

/** A link, with where it is in the tree. */
export interface FoundLink {
  request: LinkRequest
  siblings: Node[]
  index: number
  block: NodeBlock
}

/** Everything that the transform needs from a tree. */
export interface TreeScan {
  source: TreeSource
  /** All blocks in document order, starting with the root. */
  blocks: NodeBlock[]
  anchors: Anchor<NodeBlock>[]
  links: FoundLink[]
  /** Maps each heading to its text as the engine saw it, including markers and brackets. */
  headings: Map<NodeBlock, string>
  /** The lines of the table rows, if the source is Markdown. */
  rows: number[]
  /** The wikilinks that a cell boundary cuts in two, if the source is HTML. */
  cuts: Array<Point & {fixed: string}>
  /** The nodes that an engine has made from text inside wikilinks. */
  swallowed: Node[]
}

/** Finds Blocklink's syntax in a tree. It removes the markers and turns the wikilinks into nodes. */
export function scanTree(
  tree: Root,
  source: TreeSource,
  parser: MarkdownParser,
  idPrefix: string
): TreeScan {
  const blocks = readBlocks(tree, (table) => splitTable(table, source, parser))
  const found: TreeScan = {
    source,
    blocks,
    anchors: [],
    links: [],
    headings: new Map(),
    rows: [],
    cuts: [],
    swallowed: []
  }
  const marked: Array<MarkedBlock<NodeBlock>> = []
  let sectionDepth = 0

  for (const block of blocks) {
    const {node, content} = block
    if (isTag(node, 'tr') && !source.isRawHtml(node)) readRow(node)
    const holder = (node ?? block.parent?.node) as Parent
    if (!content || source.isRawHtml(holder)) continue

    const isHeading = block.kind === 'heading' && !isFootnotesLabel(block)
    if (isHeading) found.headings.set(block, textOf(holder))
    const markers = takesMarkers(block, idPrefix) && takeMarkers(block, source)
    if (markers) marked.push(markers)
    readContent(block, holder)
    if (isHeading) sectionDepth = depthOf(block)
  }

  const placed = placeAnchors(marked)
  for (const [index, {block, markers, alone}] of marked.entries()) {
    const orphans = markers.filter((_, at) => !placed[index]?.[at]?.block)
    if (orphans.length > 0) restoreMarkers(block, orphans)
    else if (alone && block.kind === 'paragraph') block.output = block.tail
  }
  found.anchors = placed.flat()
  return found

  function readRow(row: Element): void {
    if (source.language === 'markdown' && row.position) found.rows.push(row.position.start.line)
    else {
      for (const fixed of cutWikilinks(row)) {
        const point = source.findIn(row, fixed.slice(0, fixed.indexOf('\\|'))) ?? source.nowhere()
        found.cuts.push({...point, fixed})
      }
    }
  }

  function readContent(block: NodeBlock, holder: Parent): void {
    const place = placeOf(block)
    const {links, swallowed} = found
    const counts = [links.length, swallowed.length] as const
    const content = block.content as Node[]
    const isPlain = place !== 'cell' && content.every(isPlainMarkdown)
    const hasRaw = content.some(holdsRaw)
    const {nodes, tangled} = readPhrasing(content, holder, block, place)
    block.content = nodes

    const again = tangled && isPlain && parser.phrasing(source, block.line, hasRaw)
    if (!again) return
    ;[links.length, swallowed.length] = counts
    block.content = readPhrasing(again, holder, block, place).nodes
  }

  function readPhrasing(
    children: Node[],
    parent: Parent,
    block: NodeBlock,
    place: LinkPlace
  ): {nodes: Node[]; tangled: boolean} {
    markRawCode(children)
    const taken = takeWikilinks(children, parent, source, found.swallowed)
    for (const [index, node] of taken.nodes.entries()) {
      if (isTag(node, 'img')) flattenDescription(node, source)
      const request = requestFor(node, place)
      if (request) found.links.push({request, siblings: taken.nodes, index, block})
      if (!('children' in node) || (node.type === 'element' && isOpaque(node))) continue
      if (isAutolink(node)) continue
      const inside = readPhrasing(
        childrenOf(node),
        node,
        block,
        placeInside(place, isTag(node, 'a'))
      )
      setChildren(node, inside.nodes)
      taken.tangled ||= inside.tangled
    }
    return taken
  }

  function requestFor(node: Node, place: LinkPlace): LinkRequest | undefined {
    if (node.type === 'wikilink') {
      const {reference, embed, style, line, column} = node
      return {type: 'wikilink', reference, embed, style, line, column, place, sectionDepth}
    }
    if (!isTag(node, 'a', 'img') || verbatim.has(node) || source.isRawHtml(node)) return undefined
    const embed = node.tagName === 'img'
    const {alt, href, src} = node.properties
    const url = embed ? src : href
    if (typeof url !== 'string' || isFootnoteLink(node) || isOpaque(node)) return undefined
    return {
      type: 'markdown',
      url,
      embed,
      alt: alt?.toString(),
      ...pointOf(node),
      place,
      sectionDepth
    }
  }

  function pointOf({position}: Element): Point {
    // A point without an offset was computed by this plugin, and is valid without a source.
    const start =
      source.language || position?.start?.offset === undefined ? position?.start : undefined
    return start ? {line: start.line, column: start.column} : source.nowhere()
  }
}

export function depthOf({node}: NodeBlock): number {
  return Number((node as Element).tagName.slice(1))
}

function isFootnotesLabel(block: NodeBlock): boolean {
  return block.inFootnotes && block.parent?.parent?.inFootnotes === false
}

function placeOf({kind, node, parent}: NodeBlock): LinkPlace {
  if (kind === 'heading') return kind
  if (isTag(node, 'td', 'th')) return 'cell'
  return kind === 'paragraph' && parent?.kind !== 'list' ? kind : 'phrase'
}

function takesMarkers(block: NodeBlock, idPrefix: string): boolean {
  const {kind, node, parent, content = []} = block
  if (kind !== 'paragraph' && kind !== 'heading') return false
  if (!node && parent?.node?.type !== 'root' && !isTag(parent?.node, 'li', 'blockquote', 'dd'))
    return false
  // In HTML that Blocklink has already processed, the `^a` that remains of `^a ^b` is text.
  const owner = kind === 'paragraph' ? ownerOf(block) : block
  const wrapper = owner.parent?.children.length === 1 ? owner.parent.node : undefined
  return !(
    idPrefix &&
    [node, owner.node, wrapper, content[0]].some(
      (other) => other?.type === 'element' && String(other.properties.id ?? '').startsWith(idPrefix)
    )
  )
}

/** Returns true if a node can be parsed again from its Markdown without losing another plugin's changes. */
function isPlainMarkdown(node: Node): boolean {
  if (!isTag(node, 'a', 'br', 'code', 'del', 'em', 'img', 'strong'))
    return node.type === 'text' || node.type === 'raw'
  return !node.properties.className && node.children.every(isPlainMarkdown)
}

function holdsRaw(node: Node): boolean {
  return node.type === 'raw' || (node.type === 'element' && node.children.some(holdsRaw))
}

function isAutolink(node: Node): boolean {
  return isTag(node, 'a') && /^https?:\/\/\S+$/.test(textOf(node))
}

/** Marks the text between an unparsed `<code>` and `</code>` as code. */
function markRawCode(nodes: Node[]): void {
  let depth = 0
  for (const node of nodes) {
    if (node.type === 'raw') depth = Math.max(depth + opaqueStep(node.value), 0)
    else if (depth > 0) verbatim.add(node)
  }
}
