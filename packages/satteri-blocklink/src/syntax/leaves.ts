import type {Block, BlockKind} from '@blocklink/core/internal'
import type {Nodes, Parent, Root, Table} from 'mdast'

/** A block that holds text, with as much of its surroundings as `outdentOf` needs. */
export interface Leaf extends Block {
  node: Parent
}

/** The blocks of a tree in which our syntax can stand, in order. */
export interface Leaves {
  leaves: Leaf[]
  tables: Map<Parent, Table[]>
}

const kinds: Record<string, BlockKind> = {
  heading: 'heading',
  blockquote: 'quote',
  listItem: 'item',
  footnoteDefinition: 'footnote'
}
const textBlock = /^(?:paragraph|heading|tableCell|leafDirective|descriptionTerm)$/
const inline = /^(?:text|(?:link|image)(?:Reference)?)$/

export function leavesOf(tree: Root): Leaves {
  const found: Leaves = {leaves: [], tables: new Map()}
  visit(tree, undefined)
  return found

  function visit(node: Parent, parent: Leaf | undefined): void {
    const kind = kinds[node.type] ?? 'other'
    const line = node.position?.start.line ?? 1
    const block: Leaf = {kind, line, node, parent, previous: undefined, next: undefined}
    if (textBlock.test(node.type) || node.children.some(({type}) => inline.test(type))) {
      found.leaves.push(block)
      return
    }
    const tables = []
    for (const child of node.children as Nodes[]) {
      if (child.type === 'table') tables.push(child)
      if ('children' in child) visit(child, block)
    }
    if (tables.length > 0) found.tables.set(node, tables)
  }
}
