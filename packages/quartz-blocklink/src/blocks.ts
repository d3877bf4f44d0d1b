import {blockOfFragment} from '@blocklink/core/internal'
import type {Element, Root} from 'hast'
import type {VFile} from 'vfile'

/** Fills `blocks` and `htmlAst`, from which Quartz's core builds the embeds on other pages. */
export function offerBlocks(tree: Root, file: VFile): undefined {
  const blocks = new Map<string, Element>()
  rejoinCarriers(tree)
  visit(tree)
  // Quartz looks an id up by indexing, and would find `constructor` on an ordinary object.
  file.data.blocks = Object.create(null)
  if (file.data.blocklinkPrivate) {
    file.data.htmlAst = undefined
    return
  }
  Object.assign(file.data.blocks as object, Object.fromEntries(blocks))
  file.data.htmlAst = tree

  function visit(parent: Root | Element): void {
    const elements = (parent as Root).children.filter((node) => node.type === 'element')
    for (const [index, node] of elements.entries()) {
      const id = idOf(node)
      if (id && !blocks.has(id)) blocks.set(id, blockOf(node, parent, elements[index + 1]))
      visit(node)
    }
  }
}

/** An empty `span` refers to the block around it, and an empty `div` to the block after it. */
function blockOf(node: Element, parent: Root | Element, next: Element | undefined): Element {
  if (node.children.length > 0) return node
  if (node.tagName === 'span' && parent.type === 'element') return parent
  return (node.tagName === 'div' && next) || node
}

/** Quartz wraps each top-level element, which separates an empty carrier from the block after it. */
function rejoinCarriers(tree: Root): void {
  let waiting: Element[] = []
  const emptied = new Set<unknown>()
  for (const node of tree.children) {
    if (node.type !== 'element' || !/^el-/.test(String(node.properties.className))) continue
    const [child] = node.children
    const isCarrier = child?.type === 'element' && idOf(child) && child.children.length === 0
    if (isCarrier && child.tagName === 'div') {
      waiting.push(node)
      continue
    }
    node.children = [...waiting.flatMap(({children}) => children), ...node.children]
    for (const wrapper of waiting) emptied.add(wrapper)
    waiting = []
  }
  tree.children = tree.children.filter((node) => !emptied.has(node))
}

function idOf({properties: {id}}: Element): string | undefined {
  return typeof id === 'string' ? blockOfFragment(id) : undefined
}
