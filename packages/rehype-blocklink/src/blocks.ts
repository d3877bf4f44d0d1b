import type {Block, BlockKind} from '@blocklink/core/internal'
import type {Element, Root} from 'hast'
import {childrenOf, isBlank, isTag, type Node, type Parent, setChildren} from './nodes.js'
import {isBackLink, isDisplayMath, isFootnotes, isOpaque, kindOf} from './tags.js'

/** A block of the tree, with what is to stand in its place. Its `line` is 0 if unknown. */
export interface NodeBlock extends Block {
  /** Absent for text that has no element of its own, as in a tight list. */
  node: Node | Root | undefined
  /** The blocks inside, if it holds blocks. */
  children: NodeBlock[]
  /** Its phrasing, if it holds that. */
  content: Node[] | undefined
  /** A footnote's links back, which follow its phrasing. */
  tail: Node[]
  /** What takes its place, once that is something else. */
  output: Node[] | undefined
  before: Node[]
  after: Node[]
  /** It is, or lies in, the list of footnotes. */
  inFootnotes: boolean
}

/** Read a tree as blocks, and list them in order. `split` cuts off what is not a table's own. */
export function readBlocks(tree: Root, split: (table: Element) => Node[]): NodeBlock[] {
  const blocks: NodeBlock[] = []
  readChildren(add('other', tree, undefined))
  return blocks

  function add(kind: BlockKind, node: NodeBlock['node'], parent: NodeBlock | undefined): NodeBlock {
    const previous = parent?.children.at(-1)
    const block: NodeBlock = {
      kind,
      line: node?.position?.start?.line ?? 0,
      node,
      parent,
      previous,
      next: undefined,
      children: [],
      content: undefined,
      tail: [],
      output: undefined,
      before: [],
      after: [],
      inFootnotes:
        parent !== undefined && (parent.inFootnotes || (!!node && isFootnotes(node as Node)))
    }
    if (previous) previous.next = block
    parent?.children.push(block)
    blocks.push(block)
    return block
  }

  function readChildren(parent: NodeBlock): void {
    const nodes = childrenOf(parent.node as Parent)
    let space: Node[] = []
    for (let index = 0; index < nodes.length; ) {
      const node = nodes[index] as Node
      const kind = blockKindAt(nodes, index, parent)
      if (kind || node.type === 'comment') {
        readBlock(node, kind ?? 'html', parent).before = space
        space = []
        index++
      } else if (isBlank(node)) {
        space.push(node)
        index++
      } else {
        const start = index++
        while (index < nodes.length && !blockKindAt(nodes, index, parent)) index++
        while (isBlank(nodes[index - 1])) index--
        const block = add('paragraph', undefined, parent)
        setContent(block, nodes.slice(start, index))
        block.line = block.content?.[0]?.position?.start?.line ?? (block.previous ? 0 : parent.line)
        block.before = space
        space = []
      }
    }
    const last = parent.children.at(-1)
    if (last) last.after = space
  }

  function readBlock(node: Node, kind: BlockKind, parent: NodeBlock): NodeBlock {
    const isFootnote = kind === 'item' && parent.inFootnotes && !isInFootnote(parent)
    const block = add(isFootnote ? 'footnote' : kind, node, parent)
    if (node.type !== 'element' || isOpaque(node)) return block
    const rest = kind === 'table' ? split(node) : []
    const holdsText =
      kind === 'paragraph' ||
      kind === 'heading' ||
      isTag(node, 'td', 'th', 'dt', 'summary', 'legend')
    if (holdsText && (kind !== 'other' || !node.children.some(kindOf)))
      setContent(block, childrenOf(node))
    else readChildren(block)
    for (const next of rest) if (!isBlank(next)) readBlock(next, kindOf(next) ?? 'other', parent)
    return block
  }
}

function isInFootnote(block: NodeBlock | undefined): boolean {
  return block !== undefined && (block.kind === 'footnote' || isInFootnote(block.parent))
}

function blockKindAt(nodes: Node[], index: number, parent: NodeBlock): BlockKind | undefined {
  const node = nodes[index] as Node
  if (node.type === 'doctype') return 'hidden'
  if (node.type === 'raw') {
    // In a tight item only the line endings around it tell a block of HTML from a tag in text.
    const isEdge = (other: Node | undefined): boolean =>
      !other || (isBlank(other) && !other.position)
    const alone = isEdge(nodes[index - 1]) && isEdge(nodes[index + 1])
    return alone && (index > 0 || parent.kind !== 'item') ? 'html' : undefined
  }
  return kindOf(node) ?? (holdsBlock(node) || isDisplayMath(node) ? 'other' : undefined)
}

/** A component, a custom element or a `<span>` is a block if it holds one, however far down. */
function holdsBlock(node: Node): boolean {
  if (isTag(node, 'a')) return false
  const isOpen = node.type !== 'element' || !isOpaque(node)
  return childrenOf(node).some((child) => kindOf(child) || (isOpen && holdsBlock(child)))
}

function setContent(block: NodeBlock, nodes: Node[]): void {
  let end = nodes.length
  if (block.inFootnotes && nodes.some(isBackLink)) {
    while (isBackLink(nodes[end - 1]) || isBlank(nodes[end - 1])) end--
  }
  block.content = nodes.slice(0, end)
  block.tail = nodes.slice(end)
}

/** The nodes that stand for a block now. */
export function outputOf({output, node, content = [], tail}: NodeBlock): Node[] {
  return output ?? (node ? [node as Node] : [...content, ...tail])
}

/** Write the blocks back to the tree. Each parent's children are rewritten once. */
export function writeBlocks(blocks: NodeBlock[]): void {
  for (const {node, content, tail, children} of blocks) {
    if (node && content) {
      setChildren(node as Parent, [...content, ...tail])
    } else if (children.length > 0) {
      const nodes = children.flatMap((block) => [
        ...block.before,
        ...outputOf(block),
        ...block.after
      ])
      setChildren(node as Parent, nodes)
    }
  }
}
