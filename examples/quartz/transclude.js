// A stand-in for the embeds of Quartz's core, which reads the same data: `blocks` and `htmlAst`.
import {normalizeHastElement} from '@quartz-community/utils'

/** Fill the embeds below a node of the page `slug`, from the data of the published notes. */
export function transclude(node, slug, notes, open = [slug]) {
  let inside = open
  if (node.properties?.className?.includes('transclude')) {
    const target = node.children[0].properties['data-slug']
    const note = !open.includes(target) && notes.find((data) => data.slug === target)
    const content = note && contentOf(note, node.properties.dataBlock)
    if (!content) return
    node.children = content.map((child) => normalizeHastElement(child, slug, target))
    inside = [...open, target]
  }
  for (const child of node.children ?? []) transclude(child, slug, notes, inside)
}

function contentOf({blocks, htmlAst}, fragment) {
  if (fragment.startsWith('#^')) {
    const block = blocks?.[fragment.slice(2)]
    if (block?.tagName !== 'li') return block && [block]
    return [{type: 'element', tagName: 'ul', properties: {}, children: [block]}]
  }
  const elements = htmlAst?.children.filter(({type}) => type === 'element')
  if (!elements || !fragment) return elements

  // The Obsidian plugin puts a `div` around each top-level block.
  const headings = elements.map((element) =>
    [element, element.children[0]].find((node) => /^h[1-6]$/.test(node?.tagName))
  )
  const start = headings.findIndex((node) => node?.properties.id === fragment.slice(1))
  if (start < 0) return undefined
  const end = headings.findIndex(
    (node, at) => at > start && node?.tagName <= headings[start].tagName
  )
  return elements.slice(start, end < 0 ? undefined : end)
}
