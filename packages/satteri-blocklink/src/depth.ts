import type {Nodes, RootContent} from 'mdast'
import type {} from 'mdast-util-blocklink'

/** Sätteri takes 128 levels from a plugin. A table with a link in a cell needs the rest. */
export const maxDepth = 118

/** What can hold its own kind, to any depth. */
const nesting =
  /^(?:blockquote|list|listItem|containerDirective|emphasis|strong|delete|mdxJsx\w+|blocklinkElement)$/
/** What must keep its children as they are, since they mean nothing without it. */
const rigid = /^(?:list|table|tableRow)$/

/** Take away the levels of a tree that Sätteri would refuse, but not their content. Says if it did. */
export function limitDepth(node: Nodes, depth = 0): boolean {
  if (!('children' in node)) return false
  if (depth < maxDepth || rigid.test(node.type)) {
    let hasChanged = false
    for (const child of node.children) hasChanged = limitDepth(child, depth + 1) || hasChanged
    return hasChanged
  }
  let hasChanged = false
  const flatten = (child: RootContent): RootContent[] => {
    if (!('children' in child) || child.children.length === 0) return [child]
    const children = (child.children as RootContent[]).flatMap(flatten)
    if (!nesting.test(child.type)) return [{...child, children} as RootContent]
    hasChanged = true
    return [...idOf(child), ...children]
  }
  const children = (node.children as RootContent[]).flatMap(flatten)
  if (hasChanged) node.children = children as never
  return hasChanged
}

/** An empty element that keeps a node's id, so that links still land. */
function idOf({data}: RootContent): RootContent[] {
  const id = (data as {hProperties?: {id?: string}} | undefined)?.hProperties?.id
  return id
    ? [{type: 'blocklinkElement', data: {hName: 'span', hProperties: {id}}, children: []}]
    : []
}
