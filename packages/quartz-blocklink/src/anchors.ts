import {type BlockKind, Source} from '@blocklink/core/internal'
import type {Nodes, Parent, Root} from 'mdast'
import {
  Edits,
  type NodeBlock,
  recoverMarkers,
  setIds,
  takeAnchors
} from 'mdast-util-blocklink/internal'
import {shieldCarets} from './carets.js'
import {endTables} from './tables.js'

/** The kinds of the blocks that Quartz's parsers make. */
const kinds: Record<string, BlockKind> = {
  paragraph: 'paragraph',
  calloutTitle: 'paragraph',
  heading: 'heading',
  list: 'list',
  listItem: 'item',
  blockquote: 'quote',
  callout: 'quote',
  table: 'table',
  code: 'code',
  html: 'html',
  footnoteDefinition: 'footnote',
  definition: 'hidden',
  comment: 'hidden',
  yaml: 'hidden',
  toml: 'hidden'
}

/** Removes the markers from a tree that was just parsed, and sets the ids of the blocks that they name. */
export function setAnchors(tree: Root, markdown: string): void {
  if (markdown.includes('^')) {
    const source = new Source(markdown)
    const marked = blocksOf(tree, source).filter((block) => takeMarkers(block, source))
    const edits = new Edits()
    const anchors = takeAnchors(marked, edits, source)
    const winners = anchors.filter(({duplicateOf}) => !duplicateOf)
    for (const anchor of winners) {
      // A callout's title becomes a string, so the callout carries its id.
      if (isType(anchor.block?.node, 'calloutTitle')) anchor.block = anchor.block?.parent
      if (anchor.block && isRebuilt(anchor.block.node)) anchor.block.kind = 'other'
    }
    setIds(winners, edits, {})
    edits.apply()
  }
  shieldCarets(tree)
}

function takeMarkers(block: NodeBlock, source: Source): boolean {
  const {parent, line} = block
  const node = block.node as Parent
  if (!recoverMarkers(node, block, source)) return false
  // Quartz splits a callout's title from the line below it, where a lone marker would then be an orphan.
  const opensCallout = isType(parent?.node, 'callout') && line <= (parent?.line ?? 0) + 1
  if (opensCallout && node.children[0]?.type === 'blockAnchor')
    node.children.unshift({type: 'text', value: ''})
  return true
}

/** Returns the paragraphs and headings of a tree, linked to the blocks around them. */
function blocksOf(tree: Root, source: Source): NodeBlock[] {
  const found: NodeBlock[] = []
  visit(tree, undefined, undefined)
  return found

  function visit(node: Nodes, parent?: NodeBlock, previous?: NodeBlock): NodeBlock {
    const kind = kinds[node.type] ?? 'other'
    const line = node.position?.start.line ?? 1
    const links = {parent, previous, next: undefined, first: undefined}
    const block: NodeBlock = {kind, line, end: line, node, ...links, output: undefined}
    if (previous) previous.next = block
    else if (parent) parent.first = block

    if (kind === 'paragraph' || kind === 'heading') found.push(block)
    else if ('children' in node && kind !== 'hidden' && kind !== 'table') {
      endTables(node as Parent, source)
      let sibling: NodeBlock | undefined
      for (const child of node.children) sibling = visit(child, block, sibling)
    }
    return block
  }
}

/** Returns true for a block that needs a wrapper, because Quartz rebuilds callouts and splits paragraphs at embeds. */
function isRebuilt(node: Nodes): boolean {
  return isType(node, 'callout') || (node.type === 'paragraph' && holdsEmbed(node))
}

function holdsEmbed(node: Nodes): boolean {
  if (node.type === 'image' || node.type === 'imageReference') return true
  if ('embedded' in node) return node.embedded === true
  return 'children' in node && node.children.some(holdsEmbed)
}

function isType(node: Nodes | undefined, type: string): boolean {
  return node?.type === type
}
