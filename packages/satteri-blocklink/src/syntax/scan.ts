import {type Range, rangeOf, type Source, type SourceWikilink} from '@blocklink/core/internal'
import type {Nodes, Parent} from 'mdast'

export interface Scan {
  links: SourceWikilink[]
  /** The last of them has misled the parser about what follows, which is therefore not scanned. */
  cut: boolean
}

/**
 * Find the wikilinks that a tokenizer would have found in a block: from left to right, those that
 * do not start inside something else. Unless `toEnd`, it stops where the tree cannot be trusted.
 * `parsed` is what the block was parsed from, in which earlier finds may be hidden.
 */
export function scan(
  block: Parent,
  source: Source,
  parsed: string = source.text,
  toEnd = false
): Scan {
  const links: SourceWikilink[] = []
  const {start: base, end: blockEnd} = rangeOf(block) ?? {start: 0, end: 0}
  const visible = parsed.slice(base, blockEnd)
  const closed: Range[] = []
  for (const child of block.children) collectClosed(child, parsed, closed)
  let next = 0
  let index = visible.indexOf('[[')

  for (; index >= 0; index = visible.indexOf('[[', index + 1)) {
    while ((closed[next]?.end ?? Infinity) <= base + index) next++
    if ((closed[next]?.start ?? Infinity) <= base + index) continue
    const link = source.wikilinkAt(base + index, blockEnd)
    if (!link) continue
    const {end} = link
    links.push(link)

    while ((closed[next]?.end ?? Infinity) <= end) next++
    const crossed = (closed[next]?.start ?? Infinity) < end
    if (!toEnd && (crossed || !isBalanced(source.text.slice(base + index, end))))
      return {links, cut: true}
    if (crossed) next++
    index = end - base - 1
  }
  return {links, cut: false}
}

/** Gather, in order, the ranges in which no wikilink starts: code, tags, URLs and the like. */
function collectClosed(node: Nodes, source: string, closed: Range[]): void {
  const range = rangeOf(node)
  if (node.type === 'text' || !range) return
  const {start, end} = range

  if (node.type === 'image' || node.type === 'imageReference') {
    const tail = source.slice(start, end).lastIndexOf(node.type === 'image' ? '](' : ']')
    if (tail >= 0) closed.push({start: start + tail, end})
    return
  }

  const isLink = node.type === 'link' || node.type === 'linkReference'
  const children = 'children' in node ? node.children : []
  if (isLink ? source[start] !== '[' : children.length === 0) {
    closed.push(range)
    return
  }

  const first = rangeOf(children[0])
  if (first && !isLink) closed.push({start, end: first.start})
  for (const child of children) collectClosed(child, source, closed)
  const last = children.length === 0 ? start + 1 : rangeOf(children.at(-1))?.end
  const tail = last ?? (isLink ? source.lastIndexOf(']', end - 1) : end)
  closed.push({start: Math.max(tail, start + 1), end})
}

/** Whether a wikilink leaves the brackets around it to pair as they would without it. */
function isBalanced(link: string): boolean {
  return !/[[\]]|\\$/.test(link.slice(2, -2))
}
