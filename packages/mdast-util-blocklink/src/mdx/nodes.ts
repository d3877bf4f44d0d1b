// The nodes of MDX, as far as embeds need them.
import type {Nodes, Parent} from 'mdast'

export interface MdxNode {
  type: string
  name?: string | null
  value?: string | MdxNode | null
  attributes?: MdxNode[]
  children?: MdxNode[]
  data?: object | undefined
}

/** The elements, expressions and ESM of a tree, and the expressions in attributes. */
export function mdxNodesOf(tree: Nodes | MdxNode, found: MdxNode[] = []): MdxNode[] {
  const node = tree as MdxNode
  if (node.type === 'mdxJsxAttribute') {
    if (node.value && typeof node.value === 'object') found.push(node.value)
  } else if (node.type.startsWith('mdx')) {
    found.push(node)
    for (const attribute of node.attributes ?? []) mdxNodesOf(attribute, found)
  }
  for (const child of node.children ?? []) mdxNodesOf(child, found)
  return found
}

export function isElement({type}: MdxNode): boolean {
  return type === 'mdxJsxFlowElement' || type === 'mdxJsxTextElement'
}

/**
 * Take elements and expressions out of a paragraph that holds nothing else. MDX does this to a page
 * before any plugin runs, and components such as tabs count on it.
 */
export function unravel(tree: Parent): void {
  const parent = tree as MdxNode
  const isBlank = ({type, value}: MdxNode): boolean => type === 'text' && !String(value).trim()

  parent.children = parent.children?.flatMap((node) => {
    if (node.type !== 'paragraph') {
      if (node.children) unravel(node as Parent)
      return node
    }
    const content = node.children?.filter((child) => !isBlank(child)) ?? []
    if (content.length === 0 || !content.every(({type}) => type.startsWith('mdx'))) return node
    return content.map((child) => ({...child, type: child.type.replace('Text', 'Flow')}))
  })
}
