import type {EmbedStyle, Point, Reference} from '@blocklink/core'
import {type Element as Description, propertiesOf} from '@blocklink/core/internal'
import type {Element, ElementContent, Root, RootContent, Text} from 'hast'

/** A wikilink that has been found, and is yet to be answered. None is left in a finished tree. */
export interface Wikilink extends Point {
  type: 'wikilink'
  reference: Reference
  embed: boolean
  style: EmbedStyle | undefined
  position?: undefined
}

/** Unparsed HTML, as `allowDangerousHtml` leaves it. */
interface Raw extends Omit<Text, 'type'> {
  type: 'raw'
}

export type Node = RootContent | Raw | Wikilink
export type Parent = Root | Element

/** Text that is known to hold no syntax, and links that were written in raw HTML. */
export const verbatim: WeakSet<object> = new WeakSet()

/** Elements that had no end tag in the HTML that they came from, which is no longer at hand. */
export const leftOpen: WeakSet<object> = new WeakSet()

export function childrenOf(node: Node | Root): Node[] {
  return 'children' in node ? node.children : []
}

export function setChildren(parent: Parent, children: Node[]): void {
  parent.children = children as ElementContent[]
}

export function isTag<Name extends string>(
  node: Node | Root | undefined,
  ...names: Name[]
): node is Element & {tagName: Name} {
  return node?.type === 'element' && names.includes(node.tagName as Name)
}

export function classesOf({properties: {className}}: Element): string[] {
  return Array.isArray(className) ? className.map(String) : String(className ?? '').split(' ')
}

export function isBlank(node: Node | undefined): boolean {
  return node?.type === 'text' && !/[^ \t\r\n]/.test(node.value)
}

export function textNode(value: string): Text {
  return {type: 'text', value}
}

export function paragraphNode(content: Node[]): Element {
  return {type: 'element', tagName: 'p', properties: {}, children: content as ElementContent[]}
}

export function elementNode(description: Description, content?: Node[]): Element {
  const {tag, text, data} = description
  const children = (content ?? (text ? [textNode(text)] : [])) as ElementContent[]
  const node: Element = {
    type: 'element',
    tagName: tag,
    properties: propertiesOf(description),
    children
  }
  return data ? Object.assign(node, {data: {blocklink: data}}) : node
}

/** Call a function for a node and all below it, in order. `false` skips a node's children. */
export function walk(node: Node | Root, visit: (node: Node | Root) => unknown): void {
  if (visit(node) !== false) for (const child of childrenOf(node)) walk(child, visit)
}

export function textOf(node: Node | Root): string {
  return node.type === 'text' ? node.value : childrenOf(node).map(textOf).join('')
}

/** A copy that can be changed. Positions and `data` are shared. */
export function copy<T extends Node | Root>(node: T): T {
  const result: Node | Root = {...node}
  if (result.type === 'element') result.properties = {...result.properties}
  if ('children' in result) setChildren(result, childrenOf(result).map(copy))
  for (const set of [verbatim, leftOpen]) if (set.has(node)) set.add(result)
  return result as T
}

export function removePositions(tree: Node | Root): void {
  walk(tree, (node) => {
    delete node.position
  })
}
