import type {Point} from '@blocklink/core'
import {
  type Block,
  type BlockKind,
  type IndexedBlock,
  type Labelled,
  type LinkPlace,
  type LinkRequest,
  placeInside,
  renderedTest
} from '@blocklink/core/internal'
import type {
  Definition,
  FootnoteDefinition,
  FootnoteReference,
  Image,
  ImageReference,
  Link,
  LinkReference,
  Nodes,
  Parent,
  RootContent
} from 'mdast'
import type {BlockEmbed, BlockLink} from '../nodes.js'

/** A block of the tree. */
export interface NodeBlock extends IndexedBlock {
  node: Nodes
  /** The nodes that replace the block, once there are any. */
  output: RootContent[] | undefined
}

export type LinkNode = BlockLink | BlockEmbed | Link | Image | LinkReference | ImageReference

/** A link, with where it is in the tree. */
export interface FoundLink {
  request: LinkRequest
  node: LinkNode
  parent: Parent
  index: number
  /** The paragraph, heading or cell that contains the link. */
  block: NodeBlock
}

/** Everything that the transform needs from a tree, collected in one walk. */
export interface TreeScan {
  root: NodeBlock
  /** The paragraphs and headings that end in a marker. */
  marked: NodeBlock[]
  links: FoundLink[]
  headings: NodeBlock[]
  definitions: Map<string, Definition>
  footnotes: Array<FootnoteDefinition | FootnoteReference>
  /** The raw HTML and JSX nodes, each with its own block or the block around it. */
  tags: Array<[Nodes, NodeBlock]>
  /** Returns false for a block in a footnote that is never referenced. */
  isRendered(block: Block): boolean
  /** Definitions and other blocks that show nothing in their place. */
  hidden: NodeBlock[]
  /** The lines of table rows. */
  rows: number[]
}

const kinds: Record<string, BlockKind> = {
  paragraph: 'paragraph',
  heading: 'heading',
  list: 'list',
  listItem: 'item',
  blockquote: 'quote',
  table: 'table',
  code: 'code',
  html: 'html',
  footnoteDefinition: 'footnote',
  definition: 'hidden',
  yaml: 'hidden',
  toml: 'hidden',
  mdxjsEsm: 'hidden'
}

const places: Record<string, LinkPlace> = {
  paragraph: 'paragraph',
  heading: 'heading',
  tableCell: 'cell'
}

export function scanTree(tree: Nodes): TreeScan {
  const found: Omit<TreeScan, 'root'> = {
    marked: [],
    links: [],
    headings: [],
    definitions: new Map(),
    footnotes: [],
    tags: [],
    isRendered: () => true,
    hidden: [],
    rows: []
  }
  let sectionDepth = 0
  const definitions: Labelled[] = []
  const calls: Labelled[] = []
  const root = visitBlock(tree, undefined, undefined)
  if (definitions.length > 0) found.isRendered = renderedTest(definitions, calls)
  // A definition may come after the links that use it.
  for (const {request, node} of found.links) {
    if (request.type === 'markdown' && 'identifier' in node)
      request.url = found.definitions.get(node.identifier)?.url ?? ''
  }
  return {...found, root}

  function visitBlock(
    node: Nodes,
    parent: NodeBlock | undefined,
    previous: NodeBlock | undefined
  ): NodeBlock {
    const isLabel = node.data !== undefined && 'directiveLabel' in node.data
    const kind = isLabel ? 'hidden' : (kinds[node.type] ?? 'other')
    const {line} = pointOf(node)
    const block: NodeBlock = {
      kind,
      line,
      end: node.position?.end.line ?? line,
      node,
      parent,
      previous,
      next: undefined,
      first: undefined,
      output: undefined
    }
    if (previous) previous.next = block
    else if (parent) parent.first = block

    if (kind === 'hidden' || kind === 'footnote') found.hidden.push(block)
    if (node.type === 'footnoteDefinition') {
      found.footnotes.push(node)
      definitions.push([node.identifier.toUpperCase(), block])
    }
    if (isTag(node)) found.tags.push([node, block])
    if (node.type === 'tableRow') found.rows.push(line)
    if (node.type === 'definition' && !found.definitions.has(node.identifier)) {
      found.definitions.set(node.identifier, node)
    }
    if (!('children' in node)) return block

    // Other plugins' blocks may contain text directly, as a leaf directive does.
    const place = isLabel
      ? 'phrase'
      : (places[node.type] ?? (containsText(node) ? 'phrase' : undefined))
    if (place) {
      visitInline(node, block, place)
      if (node.children.at(-1)?.type === 'blockAnchor') found.marked.push(block)
      if (node.type === 'heading') {
        found.headings.push(block)
        sectionDepth = node.depth
      }
    } else {
      let last: NodeBlock | undefined
      for (const child of node.children) last = visitBlock(child, block, last)
    }
    return block
  }

  function visitInline(parent: Parent, block: NodeBlock, place: LinkPlace): void {
    for (let index = 0; index < parent.children.length; index++) {
      const node = parent.children[index] as RootContent
      if (node.type === 'text') continue
      if (isLink(node))
        found.links.push({
          request: requestFor(node, place, sectionDepth),
          node,
          parent,
          index,
          block
        })
      if (node.type === 'footnoteReference') {
        found.footnotes.push(node)
        calls.push([node.identifier.toUpperCase(), block])
      }
      if (isTag(node)) found.tags.push([node, block])
      if ('children' in node) {
        const inLink =
          node.type === 'link' ||
          node.type === 'linkReference' ||
          ('name' in node && node.name === 'a')
        visitInline(node, block, placeInside(place, inLink))
      }
    }
  }
}

function isLink(node: RootContent): node is LinkNode {
  return /^(?:block(?:Link|Embed)|(?:link|image)(?:Reference)?)$/.test(node.type)
}

function isTag({type}: Nodes): boolean {
  return type === 'html' || type.startsWith('mdxJsx')
}

function containsText(node: Parent): boolean {
  return (
    !(node.type in kinds) && node.children.some((child) => child.type === 'text' || isLink(child))
  )
}

export function pointOf({position}: Nodes): Point {
  return {line: position?.start.line ?? 1, column: position?.start.column ?? 1}
}

function requestFor(node: LinkNode, place: LinkPlace, sectionDepth: number): LinkRequest {
  const {line, column} = pointOf(node)
  if (node.type === 'blockLink' || node.type === 'blockEmbed') {
    const {name, fragment, label} = node
    const reference = {name, ...(fragment && {fragment}), ...(label && {label})}
    const embed = node.type === 'blockEmbed'
    return {
      type: 'wikilink',
      line,
      column,
      place,
      sectionDepth,
      reference,
      embed,
      style: embed ? node.style : undefined
    }
  }
  const url = 'url' in node ? node.url : ''
  const embed = node.type === 'image' || node.type === 'imageReference'
  return {
    type: 'markdown',
    line,
    column,
    place,
    sectionDepth,
    url,
    embed,
    alt: embed ? (node.alt ?? undefined) : undefined
  }
}
