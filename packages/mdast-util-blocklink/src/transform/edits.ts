import {ensure} from '@blocklink/core/internal'
import type {Parent, RootContent} from 'mdast'
import type {NodeBlock} from './scan.js'

/** Collects replacements of blocks, so that each parent's children are rewritten once. */
export class Edits {
  readonly #parents = new Set<NodeBlock>()
  /** The nodes to insert beside each block, with the nearest first. */
  readonly #beside = new Map<NodeBlock, Record<'before' | 'after', RootContent[]>>()

  /** Returns the nodes that currently represent a block. */
  get(block: NodeBlock): RootContent[] {
    return block.output ?? [block.node as RootContent]
  }

  set(block: NodeBlock, nodes: RootContent[]): void {
    block.output = nodes
    if (block.parent) this.#parents.add(block.parent)
  }

  /** Inserts a node beside a block, or beside the nodes that replace it. */
  add(side: 'before' | 'after', block: NodeBlock, node: RootContent): void {
    ensure(this.#beside, block, () => ({before: [], after: []}))[side].push(node)
    if (block.parent) this.#parents.add(block.parent)
  }

  apply(): void {
    for (const parent of this.#parents) {
      const blocks = []
      for (let block = parent.first; block; block = block.next) blocks.push(block)
      ;(parent.node as Parent).children = blocks.flatMap((block) => {
        const beside = this.#beside.get(block)
        const nodes = this.get(block)
        return beside ? beside.before.toReversed().concat(nodes, beside.after) : nodes
      })
    }
  }
}
