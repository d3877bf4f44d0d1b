import type {Parent, RootContent} from 'mdast'
import type {NodeBlock} from './survey.js'

/** Collects replacements of blocks, so that each parent's children are rewritten once. */
export class Edits {
  readonly #parents = new Set<NodeBlock>()

  /** The nodes that stand for a block now. */
  get(block: NodeBlock): RootContent[] {
    return block.output ?? [block.node as RootContent]
  }

  set(block: NodeBlock, nodes: RootContent[]): void {
    block.output = nodes
    if (block.parent) this.#parents.add(block.parent)
  }

  apply(): void {
    for (const parent of this.#parents) {
      const blocks = []
      for (let block = parent.first; block; block = block.next) blocks.push(block)
      ;(parent.node as Parent).children = blocks.flatMap((block) => this.get(block))
    }
  }
}
