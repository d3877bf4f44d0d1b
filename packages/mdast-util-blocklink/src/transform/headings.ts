import {
  type Heading as HeadingFacts,
  headingTitle,
  propertiesOf,
  readVisible,
  type Shown
} from '@blocklink/core/internal'
import type {Passage} from '@blocklink/linker/internal'
import type {Heading, Nodes} from 'mdast'
import {idOf, setProperties} from './element.js'

/** What a reader sees of a node. */
export function visibleText(node: Nodes): string {
  return readVisible([node], shownBy)
}

function shownBy(node: Nodes): Shown<Nodes> {
  if (node.type === 'blockLink' || node.type === 'blockEmbed')
    return {reference: node, embed: node.type === 'blockEmbed'}
  if ('children' in node) return node.children
  if (node.type === 'break') return '\n'
  return 'value' in node && !/^(?:html|mdx)/.test(node.type) ? node.value : ''
}

/** A heading as core knows it. */
export function headingOf(node: Heading): HeadingFacts {
  return {depth: node.depth, text: visibleText(node), id: idOf(node)}
}

/** Give the page's headings their ids if it needs them, and embedded ones ids of their own. */
export function setHeadingIds(headings: Heading[], passage: Passage): void {
  const {page, embedding} = passage
  const ids = embedding
    ? headings.map((heading) => passage.headingId(visibleText(heading)))
    : page.idsToSet

  for (const [index, id] of ids?.entries() ?? []) {
    const heading = headings[index] as Heading
    if (id) setProperties(heading, {id})
    const unlisted = passage.unlistedHeading(heading.depth)
    heading.depth = passage.headingDepth(heading.depth) as Heading['depth']
    // A host that finds an id on a heading leaves its `{#id}` in the text.
    const tail = heading.children.at(-1)
    if (page.options.dialect?.customHeadingIds && tail?.type === 'text')
      tail.value = headingTitle(tail.value)
    if (unlisted) {
      setProperties(heading, propertiesOf(unlisted))
      Object.assign(heading, {
        type: 'blocklinkElement',
        data: {...heading.data, hName: unlisted.tag}
      })
    }
  }
}
