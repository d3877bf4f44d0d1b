import {embedStyleBefore} from '@blocklink/core/internal'
import type {Text} from 'hast'
import {type Node, type Parent, textNode, type Wikilink} from '../nodes.js'
import {findInMarkdown} from './in-markdown.js'
import {findInText, untangle} from './in-text.js'
import type {Spot} from './match.js'
import type {TreeSource} from './source.js'

/** Turn the wikilinks among some siblings into nodes. `swallowed` gets the nodes inside them. */
export function takeWikilinks(
  siblings: Node[],
  parent: Parent,
  source: TreeSource,
  swallowed: Node[]
): {nodes: Node[]; tangled: boolean} {
  const exact =
    source.language === 'markdown' ? findInMarkdown(siblings, parent, source) : undefined
  const nodes = exact ? siblings : untangle(siblings)
  const {matches, tangled} = exact ?? {matches: findInText(nodes, source), tangled: false}
  if (matches.length === 0) return {nodes, tangled}

  const result: Node[] = []
  let at: Spot = {child: 0, index: 0}
  /** Move on to a text, keeping what is passed. */
  function passTo(child: number): void {
    for (; at.child < child; at = {child: at.child + 1, index: 0}) {
      const node = nodes[at.child] as Node
      const rest = at.index > 0 ? (node as Text).value.slice(at.index) : undefined
      if (rest !== '') result.push(rest ? textNode(rest) : node)
    }
  }

  for (const {first, last, reference, point, plain} of matches) {
    passTo(first.child)
    let before = (nodes[first.child] as Text).value.slice(at.index, first.index)
    const embed = !plain && before.endsWith('!')
    const style = embed ? embedStyleBefore(before.slice(0, -1)) : undefined
    const prefix = embed ? 1 + (style?.length ?? 0) : 0
    before = before.slice(0, before.length - prefix)
    if (before) result.push(textNode(before))

    const found = point ?? source.findWikilink(reference.name)
    const {line, column} = found
      ? {...found, column: Math.max(found.column - prefix, 1)}
      : source.nowhere()
    result.push({type: 'wikilink', reference, embed, style, line, column} satisfies Wikilink)
    for (let child = first.child + 1; child < last.child; child++)
      swallowed.push(nodes[child] as Node)
    at = {child: last.child, index: last.index + 1}
  }
  passTo(nodes.length)
  return {nodes: result, tangled}
}
