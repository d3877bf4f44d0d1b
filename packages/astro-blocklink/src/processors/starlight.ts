import type {Nodes, Text} from 'mdast'

interface Directive {
  type: string
  name?: string | null
  attributes?: object | null | undefined
  children?: unknown[]
}

/**
 * Under Starlight, the `:30` of `## At 10:30` is parsed as a directive, and turned back into text after the last
 * plugin. The heading's slug includes it, so it must be restored sooner.
 */
export function restoreColons(node: Nodes, inHeading = false): void {
  if (!('children' in node)) return
  const isInside = inHeading || node.type === 'heading'
  for (const [index, child] of node.children.entries()) {
    const text = isInside && textOf(child)
    if (text) node.children[index] = text
    else restoreColons(child, isInside)
  }
}

function textOf({type, name, attributes, children}: Directive): Text | undefined {
  const isBare = !children?.length && Object.keys(attributes ?? {}).length === 0
  return type === 'textDirective' && isBare ? {type: 'text', value: `:${name}`} : undefined
}
