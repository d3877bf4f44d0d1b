// Quartz's link plugin slugs `note#^id` to `note#id`, which names no element or names a heading. So each block link is
// wrapped in a `span` that stores its id until Quartz is done.
import {blockHtmlId, blockOfFragment, decodeUrl} from '@blocklink/core/internal'
import type {Element, RootContent as HtmlContent, Root as HtmlRoot} from 'hast'
import type {Nodes, Parent, Root} from 'mdast'

/** Wraps the block links of a tree that was just parsed. */
export function rememberLinks(tree: Root): void {
  const definitions = new Map<string, string>()
  const links: Array<[Parent, number, Nodes]> = []
  visit(tree)

  for (const [parent, index, node] of links) {
    const id = blockOfUrl(urlOf(node, definitions))
    if (!id) continue
    const data = {hName: 'span', hProperties: {dataBlocklinkTo: id}}
    parent.children[index] = {type: 'blocklinkElement', data, children: [node as never]}
  }

  function visit(parent: Parent): void {
    for (const [index, node] of parent.children.entries()) {
      if (node.type === 'definition' && !definitions.has(node.identifier))
        definitions.set(node.identifier, node.url)
      if (/^(?:wikilink|link|linkReference)$/.test(node.type)) links.push([parent, index, node])
      else if ('children' in node) visit(node)
    }
  }
}

function urlOf(node: Nodes, definitions: Map<string, string>): string | undefined {
  if (node.type === 'link') return node.url
  if (node.type === 'linkReference') return definitions.get(node.identifier)
  const {path, heading, embedded} = node as {path?: string; heading?: string; embedded?: boolean}
  return embedded ? undefined : `${path ?? ''}#${heading ?? ''}`
}

function blockOfUrl(url: unknown): string | undefined {
  if (typeof url !== 'string' || /^(?:[a-z][a-z\d+.-]*:)?\/\//i.test(url)) return undefined
  const hash = url.indexOf('#')
  return hash < 0 ? undefined : blockOfFragment(decodeUrl(url.slice(hash + 1)))
}

/** Unwraps the links, and points them and the embeds at the ids of their blocks. */
export function restoreLinks(parent: HtmlRoot | Element): void {
  parent.children = (parent as HtmlRoot).children.flatMap((node): HtmlContent[] => {
    if (node.type !== 'element') return [node]
    restoreLinks(node)
    const {dataBlocklinkTo, dataBlock} = node.properties
    const id = typeof dataBlocklinkTo === 'string' ? dataBlocklinkTo : blockOfUrl(dataBlock)
    if (!id) return [node]

    const hash = `#${blockHtmlId(id, {})}`
    for (const child of node.children) {
      if (child.type === 'element' && typeof child.properties.href === 'string')
        child.properties.href = child.properties.href.split('#')[0] + hash
    }
    if (dataBlocklinkTo) return node.children
    node.properties.dataBlock = hash
    return [node]
  })
}
