import {propertiesOf} from '@blocklink/core/internal'
import type {Replacement} from '@blocklink/linker/internal'
import type {Definition, Image, Link, RootContent} from 'mdast'
import {elementNode, setProperties} from './element.js'
import type {LinkNode} from './scan.js'

/** Returns the node that takes a link's place. */
export function linkNode(
  node: LinkNode,
  replacement: Replacement,
  definitions: Map<string, Definition>
): RootContent {
  const position = node.position && {position: node.position}
  if (replacement.type === 'text') return {type: 'text', value: replacement.value, ...position}
  const children = replacement.type === 'retarget' && 'children' in node ? node.children : undefined
  const result = {...elementNode(replacement.element, children), ...position}

  const original = replacement.type === 'retarget' && inlined(node, definitions)
  if (!original || result.type === 'blocklinkElement') return result
  const {href, src, alt, ...properties} = propertiesOf(replacement.element)
  if (Object.keys(properties).length > 0) setProperties(original, properties)
  if (original.type === 'image' && alt !== undefined) original.alt = String(alt)
  original.url = result.url
  return original
}

/** Returns a Markdown link or image with its URL inline, so that it needs no definition. */
export function inlined(
  node: LinkNode,
  definitions: Map<string, Definition>
): Link | Image | undefined {
  if (node.type === 'link' || node.type === 'image') return node
  if (node.type !== 'linkReference' && node.type !== 'imageReference') return undefined
  const definition = definitions.get(node.identifier)
  if (!definition) return undefined
  const resource = {url: definition.url, title: definition.title, position: node.position}
  return node.type === 'linkReference'
    ? {type: 'link', children: node.children, ...resource}
    : {type: 'image', alt: node.alt, ...resource}
}
