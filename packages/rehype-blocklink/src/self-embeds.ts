// The linker cuts excerpts from Markdown, which a page of HTML does not have. So the linker gets a stand-in
// with the page's headings and block ids, and the content of the embed is copied from the tree.
import {blockOfFragment, type Heading} from '@blocklink/core/internal'
import type {Passage} from '@blocklink/linker/internal'
import type {Element, Root} from 'hast'
import {type NodeBlock, outputOf, writeBlocks} from './blocks.js'
import {
  childrenOf,
  copy,
  isTag,
  type Node,
  paragraphNode,
  setChildren,
  textOf,
  verbatim
} from './nodes.js'
import {depthOf, type TreeScan} from './scan.js'

/** Returns Markdown that has the same headings and block ids as the tree. */
export function standIn({anchors}: TreeScan, headings: Heading[]): string {
  const lines: string[] = []
  for (const {id, block} of anchors) {
    if (block) lines.push(block.kind === 'paragraph' ? `x ^${id}` : `***\n^${id}`)
  }
  for (const {depth, text} of headings) {
    lines.push(
      `${'#'.repeat(depth)} ${text.replace(/\s+/g, ' ').replace(/[!-/:-@[-`{-~]/g, '\\$&')}`,
      'x'
    )
  }
  return lines.join('\n\n')
}

/** A copy of a page's blocks from before its links were replaced, for embeds of the page itself. */
export class PageBlocks {
  readonly #named = new Map<string, NodeBlock>()
  readonly #headings: NodeBlock[]
  readonly #pristine = new Map<NodeBlock, Node>()

  constructor({anchors, blocks}: TreeScan, headings: NodeBlock[]) {
    this.#headings = headings
    for (const {id, block, duplicateOf} of anchors)
      if (block && !duplicateOf) this.#named.set(id, block)

    writeBlocks(blocks)
    const root = blocks[0]?.node as Root
    const copies = new Map<Node | Root, Node>()
    const pair = (node: Node | Root, twin: Node | Root): void => {
      copies.set(node, twin as Node)
      if (twin.type === 'text') verbatim.add(twin)
      // Ids must stay unique, so the copy has none.
      if (twin.type === 'element') delete twin.properties.id
      for (const [index, child] of childrenOf(node).entries())
        pair(child, childrenOf(twin)[index] as Node)
    }
    pair(root, copy(root))
    for (const block of blocks) {
      const nodes = outputOf(block).map((node) => copies.get(node) as Node)
      if (nodes.length > 0)
        this.#pristine.set(block, block.node ? (nodes[0] as Node) : paragraphNode(nodes))
    }
  }

  /** Returns the content for an embed of the page's own block or section. */
  cut(fragment: string, {embedding, page}: Passage): Root {
    const id = blockOfFragment(fragment)
    const first =
      id === undefined
        ? this.#headings[page.targets.headingIndex.find(fragment) ?? -1]
        : this.#named.get(id)
    let blocks = first ? [first] : []
    if (first && id === undefined) {
      if (!embedding?.title) blocks = []
      const ends = (block: NodeBlock): boolean =>
        block.inFootnotes || (block.kind === 'heading' && depthOf(block) <= depthOf(first))
      for (let block = first.next; block && !ends(block); block = block.next) blocks.push(block)
    }

    const tree: Root = {type: 'root', children: []}
    setChildren(
      tree,
      blocks.flatMap((block) => this.#shown(block))
    )
    page.embedded.size += textOf(tree).length
    // The copied nodes already have their positions in the page, which need no mapping.
    if (embedding) embedding.excerpt = {...embedding.excerpt, origin: (point) => ({...point})}
    return tree
  }

  /** Returns a copy of a block. An item is put in a list of its own, with its original number. */
  #shown(block: NodeBlock): Node[] {
    const pristine = this.#pristine.get(block)
    if (!pristine) return []
    const node = copy(pristine)
    const list = block.parent?.node
    if (block.kind !== 'item' || !isTag(list, 'ol', 'ul')) return [node]
    const start = Number(list.properties.start ?? 1) + (block.parent?.children.indexOf(block) ?? 0)
    const properties = list.tagName === 'ol' && start !== 1 ? {start} : {}
    return [{type: 'element', tagName: list.tagName, properties, children: [node as Element]}]
  }
}
