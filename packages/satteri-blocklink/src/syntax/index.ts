import {Source} from '@blocklink/core/internal'
import type {Parent, Root} from 'mdast'
import {recoverMarkers} from 'mdast-util-blocklink/internal'
import {leavesOf} from './leaves.js'
import {Masks} from './mask.js'
import {endTables} from './tables.js'
import {takeWikilinks} from './wikilinks.js'

/** How the host reads Markdown. */
export interface Parser {
  /** Parse with the host's features, but for its own wikilinks. */
  parse(markdown: string): Root
  /** `## Heading {#id}` sets the heading's id. */
  headingAttributes: boolean
}

/**
 * Give a tree the anchor, link and embed nodes that the micromark extensions would have made.
 * Sätteri takes no syntax extension, so they are read from the source, at the tree's positions.
 */
export function recognize(tree: Root, markdown: string, parser: Parser): void {
  if (!markdown.includes('[[') && !markdown.includes('^')) return
  const source = new Source(markdown)
  const found = leavesOf(tree)
  const reshaped = endTables(tree, found, source, parser.parse)
  const {leaves} = reshaped === undefined ? found : leavesOf(tree)

  takeWikilinks(leaves, source, new Masks(source, reshaped ?? markdown), parser.parse)
  for (const leaf of leaves) {
    const {node} = leaf
    const isLabel = node.data !== undefined && 'directiveLabel' in node.data
    if (isLabel || (node.type !== 'paragraph' && node.type !== 'heading')) continue
    const marked = recoverMarkers(node, leaf, source)
    if (marked && parser.headingAttributes && node.type === 'heading') takeHeadingId(node)
  }
}

/** In `## Heading {#id} ^marker`, the marker has kept Sätteri from seeing the id. */
function takeHeadingId(heading: Parent): void {
  const tail = heading.children.findLast(({type}) => type !== 'blockAnchor')
  const match = tail?.type === 'text' && /\{ ?#([^\s{}]+) ?\}$/.exec(tail.value)
  if (!match) return
  tail.value = tail.value.slice(0, match.index).trimEnd()
  heading.data = {...heading.data, ...{hProperties: {id: match[1]}}}
}
