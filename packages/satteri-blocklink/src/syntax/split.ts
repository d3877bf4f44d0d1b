import {
  embedStyleBefore,
  type Range,
  rangeOf,
  type Source,
  type SourceWikilink
} from '@blocklink/core/internal'
import type {Nodes, Parent, RootContent, Text} from 'mdast'
import type {BlockEmbed, BlockLink} from 'mdast-util-blocklink'

/** A wikilink, and the part of a text node's value that stands for it. */
export interface Cut extends Range {
  link: SourceWikilink
}

/** Cut wikilinks out of the text nodes below a parent. */
export function splitTexts(parent: Parent, source: Source, cutsOf: (node: Text) => Cut[]): void {
  // This runs for each block with a wikilink, and `flatMap` is slower.
  const children: RootContent[] = []
  for (const node of parent.children) {
    if ('children' in node) splitTexts(node, source, cutsOf)
    if (node.type !== 'text') children.push(node)
    else for (const piece of splitText(node, cutsOf(node), source)) children.push(piece)
  }
  parent.children = children
}

function splitText(node: Text, cuts: Cut[], source: Source): RootContent[] {
  if (cuts.length === 0) return [node]
  const nodes: RootContent[] = []
  let from = 0
  for (const {start, end, link} of cuts) {
    const before = node.value.slice(from, start)
    const result = wikilinkNode(link, before, source)
    const style = result.type === 'blockEmbed' ? result.style : undefined
    const value = style ? before.slice(0, -style.length) : before
    if (value) nodes.push({type: 'text', value})
    nodes.push(result)
    from = end
  }
  if (from < node.value.length) nodes.push({type: 'text', value: node.value.slice(from)})
  return nodes
}

function wikilinkNode(
  link: SourceWikilink,
  before: string,
  source: Source
): BlockLink | BlockEmbed {
  const {start, end, reference} = link
  if (!link.embed) return {type: 'blockLink', ...reference, position: source.position(link)}
  const prefix = embedStyleBefore(source.text.slice(Math.max(start - 16, 0), start))
  const style = prefix && before.endsWith(prefix) ? prefix : undefined
  const position = source.position({start: start - (style?.length ?? 0), end})
  return {type: 'blockEmbed', ...reference, style, position}
}

/** Find wikilinks in a block's text nodes, if the parser took every one of them for plain text. */
export function locate(
  block: Parent,
  links: SourceWikilink[],
  source: Source
): Map<Text, Cut[]> | undefined {
  const cuts = new Map<Text, Cut[]>()
  let next = 0
  visit(block as Nodes)
  return next === links.length ? cuts : undefined

  function visit(node: Nodes): void {
    if ('children' in node) for (const child of node.children) visit(child)
    const range = node.type === 'text' ? rangeOf(node) : undefined
    const within = (link: SourceWikilink | undefined): link is SourceWikilink =>
      Boolean(range && link && link.start >= range.start && link.end <= range.end)
    if (node.type !== 'text' || !range || !within(links[next])) return

    const indexOf = bracketIndex(node, range, source)
    if (!indexOf) return
    const found: Cut[] = []
    for (let link = links[next]; within(link); link = links[++next]) {
      const start = link.embed ? indexOf(link.start + 1) - 1 : indexOf(link.start)
      found.push({start, end: indexOf(link.end - 1) + 1, link})
    }
    cuts.set(node, found)
  }
}

/** Make a function from the offset of a bracket in the source to its index in a text's value. */
function bracketIndex(
  node: Text,
  range: Range,
  source: Source
): ((offset: number) => number) | undefined {
  if (node.value === source.of(node)) return (offset) => offset - range.start
  const [brackets] = source.alignBrackets([node.value], range) ?? []
  if (!brackets) return undefined
  const indices = new Map(Array.from(brackets, ([index, offset]) => [offset, index]))
  return (offset) => indices.get(offset) as number
}
