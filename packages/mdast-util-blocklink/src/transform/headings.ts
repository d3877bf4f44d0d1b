import type {Options} from '@blocklink/core'
import {
  type Heading as HeadingFacts,
  headingTitle,
  propertiesOf,
  readVisible,
  type Shown
} from '@blocklink/core/internal'
import type {HeadingChange} from '@blocklink/linker/internal'
import type {Heading, Nodes} from 'mdast'
import {idOf, setProperties} from './element.js'

/** Returns the text that a reader sees of a node. */
export function visibleText(node: Nodes): string {
  return readVisible([node], shownBy)
}

function shownBy(node: Nodes): Shown<Nodes> {
  if (node.type === 'blockLink' || node.type === 'blockEmbed')
    return {reference: node, embed: node.type === 'blockEmbed'}
  if ('children' in node) return node.children
  if (node.type === 'break') return '\n'
  return 'value' in node && !/^(?:html|mdx)/.test(node.type) ? (node.value ?? '') : ''
}

export function headingOf(node: Heading): HeadingFacts {
  return {depth: node.depth, text: visibleText(node), id: idOf(node)}
}

export function changeHeading(
  heading: Heading,
  {id, depth, unlisted}: HeadingChange,
  {dialect}: Options
): void {
  if (id) setProperties(heading, {id})
  heading.depth = depth as Heading['depth']
  // A host does not remove the `{#id}` from a heading that already has an id.
  const tail = heading.children.at(-1)
  if (dialect?.customHeadingIds && tail?.type === 'text') tail.value = headingTitle(tail.value)
  if (!unlisted) return
  setProperties(heading, propertiesOf(unlisted))
  Object.assign(heading, {type: 'blocklinkElement', data: {...heading.data, hName: unlisted.tag}})
}
