import type {Point} from '@blocklink/core'
import {
  type Block,
  type BlockKind,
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
export interface NodeBlock extends Block {
  node: Nodes
  first: NodeBlock | undefined
  /** What takes its place, once that is something else. */
  output: RootContent[] | undefined
}

export type LinkNode = BlockLink | BlockEmbed | Link | Image | LinkReference | ImageReference

/** A link's place in the tree. */
export interface Site {
  node: LinkNode
  parent: Parent
  index: number
  /** The paragraph, heading or cell that holds it. */
  block: NodeBlock
  place: LinkPlace
  sectionDepth: number
}

/** All that the transform needs of a tree, from one walk over it. */
export interface Survey {
  /** The paragraphs and headings that end in a marker. */
  marked: NodeBlock[]
  sites: Site[]
  headings: NodeBlock[]
  definitions: Map<string, Definition>
  footnotes: Array<FootnoteDefinition | FootnoteReference>
  /** Raw HTML and JSX, each with the block that it is, or is in. */
  tags: Array<[Nodes, NodeBlock]>
  /** Whether a block is on the page, which one in a footnote that nothing calls is not. */
  isRendered(block: Block): boolean
  /** The blocks that show nothing where they stand. */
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

export function survey(tree: Nodes): Survey {
  const found: Survey = {
    marked: [],
    sites: [],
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
  visitBlock(tree, undefined, undefined)
  if (definitions.length > 0) found.isRendered = renderedTest(definitions, calls)
  return found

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

    // Other plugins' blocks may hold text directly, as a leaf directive does.
    const place = isLabel
      ? 'phrase'
      : (places[node.type] ?? (holdsText(node) ? 'phrase' : undefined))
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
      if (isLink(node)) found.sites.push({node, parent, index, block, place, sectionDepth})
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

function holdsText(node: Parent): boolean {
  return (
    !(node.type in kinds) && node.children.some((child) => child.type === 'text' || isLink(child))
  )
}

export function pointOf({position}: Nodes): Point {
  return {line: position?.start.line ?? 1, column: position?.start.column ?? 1}
}

/** A link as core's question. One that refers to no definition leads nowhere. */
export function requestFor({node, place, sectionDepth}: Site, {definitions}: Survey): LinkRequest {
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
  const url = 'url' in node ? node.url : (definitions.get(node.identifier)?.url ?? '')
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
