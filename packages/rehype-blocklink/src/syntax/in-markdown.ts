import {type Node, type Parent, verbatim} from '../nodes.js'
import {bracketsAmong} from './brackets.js'
import type {Match, Matches, Spot} from './match.js'
import type {TreeSource} from './source.js'

/** Find the wikilinks among siblings by reading their Markdown, if they still line up with it. */
export function findInMarkdown(
  nodes: Node[],
  parent: Parent,
  source: TreeSource
): Matches | undefined {
  const {text} = source
  const brackets = bracketsAmong(nodes, parent, source)
  if (!brackets) return undefined
  const spots = new Map<number, Spot>()
  for (const [child, offsets] of brackets.entries()) {
    if (verbatim.has(nodes[child] as Node)) continue
    for (const [index, offset] of offsets) spots.set(offset, {child, index})
  }

  const matches: Match[] = []
  let tangled = false
  let end = 0
  for (const [offset, first] of spots) {
    const found = offset >= end && source.wikilinkAt(offset)
    if (!found) continue
    const last = spots.get(found.end - 1)
    // A definition for the wikilink's name has undone the link that it stands in.
    if (!last || text.startsWith('](', found.end)) tangled = true
    if (!last) continue
    const plain = !found.embed
    matches.push({
      first,
      last,
      reference: found.reference,
      point: source.offsets.pointOf(offset),
      plain
    })
    end = found.end
  }
  return {matches, tangled}
}
