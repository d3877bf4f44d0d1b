import type {Options} from '@blocklink/core'
import {
  type Heading,
  headingIds,
  headingTitle,
  propertiesOf,
  readVisible,
  type Shown
} from '@blocklink/core/internal'
import type {HeadingChange, Passage} from '@blocklink/linker/internal'
import type {Element} from 'hast'
import type {NodeBlock} from './blocks.js'
import {childrenOf, elementNode, type Node} from './nodes.js'
import {depthOf, type TreeScan} from './scan.js'
import {isFootnoteLink} from './tags.js'

/** A tree's headings. */
export interface Headings {
  blocks: NodeBlock[]
  /** The depth, text and id of each. */
  facts: Heading[]
  /** True if an engine has put a marker or brackets into a slug, so that all slugs must be made again. */
  stale: boolean
}

/** Reads the headings. Call it before the links in them are replaced. */
export function readHeadings({headings}: TreeScan, options: Options): Headings {
  const slugOf = (text: string): string | undefined => headingIds([{depth: 1, text}], options)[0]
  let read = [...headings].map(([block, written]) => {
    const id = (block.node as Element).properties.id?.toString()
    const text = titleOf(block.content ?? [])
    const slug = id === undefined ? undefined : slugOf(written.trim())
    const isSlug = slug !== undefined && (id === slug || id?.replace(/-\d+$/, '') === slug)
    return {block, text, id, isSlug, stale: isSlug && slug !== slugOf(text)}
  })
  // If the engine sets slugs, a heading without an id comes from the theme and not from the note.
  if (read.some(({isSlug}) => isSlug)) read = read.filter(({id}) => id !== undefined)

  const stale = read.some((heading) => heading.stale)
  const facts = read.map(({block, text, id, isSlug}) => ({
    depth: depthOf(block),
    text,
    id: stale && isSlug ? undefined : id
  }))
  return {blocks: read.map(({block}) => block), facts, stale}
}

/** Returns a heading's text without the white space that HTML adds. A space beside an image stays, as in Markdown. */
function titleOf(nodes: Node[]): string {
  const isPadded = (node: Node | undefined): boolean =>
    node?.type === 'text' || (node !== undefined && isThemeMark(node))
  const text = readVisible(nodes, shownBy)
  const rest = isPadded(nodes[0]) ? text.trimStart() : text
  return isPadded(nodes.at(-1)) ? rest.trimEnd() : rest
}

/** Returns true for the `#` or the empty link that a theme adds to a heading. */
function isThemeMark(node: Node): boolean {
  if (node.type !== 'element') return false
  return (
    String(node.properties.ariaHidden) === 'true' ||
    (node.tagName === 'a' && node.children.length === 0)
  )
}

function shownBy(node: Node): Shown<Node> {
  if (node.type === 'wikilink') return node
  if (node.type === 'text') return node.value
  return isFootnoteLink(node) || isThemeMark(node) ? '' : childrenOf(node)
}

export function changeHeadings(
  {blocks}: Headings,
  changes: HeadingChange[],
  {page, embedding}: Passage
): void {
  const taken = new Set(changes.map(({id}) => id))
  for (const [index, {id, depth, unlisted}] of changes.entries()) {
    const block = blocks[index] as NodeBlock
    const element = block.node as Element
    const former = element.properties.id?.toString()
    // A table of contents may link to the former id.
    if (!embedding && former && !taken.has(former))
      block.content?.push(elementNode({tag: 'span', attributes: {id: former}}))
    if (id) element.properties.id = id
    element.tagName = unlisted?.tag ?? `h${depth}`
    if (unlisted) Object.assign(element.properties, propertiesOf(unlisted))
    if (page.options.dialect?.customHeadingIds) dropCustomId(block)
  }
}

function dropCustomId({content = []}: NodeBlock): void {
  const tail = content.at(-1)
  if (tail?.type === 'text') tail.value = headingTitle(tail.value)
}
