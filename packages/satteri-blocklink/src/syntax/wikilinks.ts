import {rangeOf, type Source} from '@blocklink/core/internal'
import type {Nodes, Parent, Root} from 'mdast'
import {type Leaf, leavesOf} from './leaves.js'
import type {Masks} from './mask.js'
import {scan} from './scan.js'
import {locate, splitTexts} from './split.js'

type Parse = (markdown: string) => Root

/** How often a page is parsed again, at most, to set right what a wikilink did to the next. */
const maxRounds = 12

/** Turn the wikilinks in these blocks into nodes. */
export function takeWikilinks(leaves: Leaf[], source: Source, masks: Masks, parse: Parse): void {
  const misread: Parent[] = []
  for (const {node} of leaves) {
    if (!source.of(node).includes('[[') || node.children.length === 0) continue
    const {links, cut} = scan(node, source)
    const cuts = cut || hasOwnWikilink(node, source) ? undefined : locate(node, links, source)
    if (cuts) splitTexts(node, source, (text) => cuts.get(text) ?? [])
    else misread.push(node)
  }
  if (misread.length > 0) reread(misread, source, masks, parse)
}

/** Whether `features.wikilinks`, whose grammar is another, may have made a node here. */
function hasOwnWikilink({children}: Parent, source: Source): boolean {
  return children.some((node: Nodes) => {
    if (node.type === 'link' && source.of(node).endsWith(']]')) return true
    // An image keeps no nodes of its description, so any may have been there.
    if (node.type.startsWith('image')) return source.of(node).includes(']]')
    return 'children' in node && hasOwnWikilink(node, source)
  })
}

/**
 * Sätteri has seen other syntax in these blocks' wikilinks: emphasis, a reference, half a code
 * span. Give them the content that they have when the page is parsed with those wikilinks hidden.
 */
function reread(blocks: Parent[], source: Source, masks: Masks, parse: Parse): void {
  const twinsOf = (): Parent[] => {
    const {leaves} = leavesOf(parse(masks.text))
    // The cells that fill up a short row end where its last one does.
    const written = leaves.filter(({node}) => node.children.length > 0)
    const byEnd = new Map(written.map(({node}) => [rangeOf(node)?.end, node]))
    return blocks.map((block) => byEnd.get(rangeOf(block)?.end) ?? block)
  }

  let twins = blocks.some((block) => hasOwnWikilink(block, source)) ? twinsOf() : blocks
  for (let round = 1; round <= maxRounds; round++) {
    const toEnd = round === maxRounds
    const links = twins.flatMap((twin) => scan(twin, source, masks.text, toEnd).links)
    if (links.length === 0) break
    masks.add(links)
    twins = twinsOf()
  }

  for (const [index, block] of blocks.entries()) {
    block.children = (twins[index] as Parent).children
    masks.lift(block)
  }
}
