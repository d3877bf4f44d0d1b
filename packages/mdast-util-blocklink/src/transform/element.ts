import {type Element, propertiesOf} from '@blocklink/core/internal'
import type {Image, Link, Nodes, PhrasingContent, RootContent} from 'mdast'
import type {BlocklinkElement} from '../nodes.js'

/** What `mdast-util-to-hast` reads from a node's `data`. */
interface HastData {
  hProperties?: Record<string, unknown>
}

/** An element as a node. Links and images are the standard ones, which hosts know how to treat. */
export function elementNode(
  element: Element,
  content?: RootContent[]
): Link | Image | BlocklinkElement {
  const children = content ?? (element.text ? [{type: 'text', value: element.text}] : [])
  const properties = propertiesOf(element)
  const link = element.data && {blocklink: element.data}
  if (element.tag !== 'a' && element.tag !== 'img') {
    const data = {hName: element.tag, hProperties: properties, ...link}
    return {type: 'blocklinkElement', data, children}
  }

  const {href, src, alt, ...rest} = properties
  const node: Link | Image =
    element.tag === 'a'
      ? {type: 'link', url: String(href), title: null, children: children as PhrasingContent[]}
      : {type: 'image', url: String(src), title: null, alt: String(alt ?? '')}
  if (link) node.data = link
  if (Object.keys(rest).length > 0) setProperties(node, rest)
  return node
}

export function setProperties(node: Nodes, properties: Record<string, unknown>): void {
  node.data ??= {}
  const data = node.data as HastData
  data.hProperties = {...data.hProperties, ...properties}
}

export function idOf(node: Nodes): string | undefined {
  const id = (node.data as HastData | undefined)?.hProperties?.id
  return id === undefined || id === null ? undefined : String(id)
}
