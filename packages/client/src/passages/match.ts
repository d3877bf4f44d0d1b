// Finds a passage by some of its words. Few blocks have an id, and words survive edits to the rest of the page.
import {blockOf, proseOf} from '../preview/named.js'
import {headings, textBlocks} from '../preview/selectors.js'

/** The words are compared in runs of this many letters, which needs no spaces and tolerates formulas and labels. */
const runLength = 5
const blocks = `${textBlocks}, td, th, dt, dd, figcaption, div`

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '')

export interface Match {
  block: Element
  /** The start of the words, for a block that is higher than the window. */
  start: Range
}

/** Returns the block that has most of some words. Among equals it prefers those in or under `near`. */
export function findPassage(words: string, near: Element | null): Match | undefined {
  const parts = words
    .replace(/\\[a-z]+/gi, '')
    .split('…')
    .map(lettersOf)
    .filter(Boolean)
  const runs = parts.flatMap((part) =>
    Array.from({length: Math.max(part.length - runLength, 0) + 1}, (_, at) =>
      part.slice(at, at + runLength)
    )
  )
  let best: {block: Element; nodes: Node[]; score: number} | undefined
  let isUnder = !near
  for (const [block, nodes] of textsByBlock()) {
    if (block.matches(headings) && !block.closest('.blocklink-embed'))
      isUnder = near ? block.contains(near) : block.matches('h1')
    const text = lettersOf(nodes.map(textOf).join(''))
    const share = runs.filter((run) => text.includes(run)).length / runs.length
    const isNear = isUnder || (near !== null && blockOf(near).contains(block))
    const isOwn = !block.closest('div.blocklink-embed')
    const score =
      share + 0.1 * Number(isNear) + 0.05 * Number(isOwn) + 0.01 * Number(text === parts.join(''))
    if (share >= 0.3 && score > (best?.score ?? 0)) best = {block, nodes, score}
  }
  return (
    best && {
      block: best.block.closest('tr') ?? best.block,
      start: startOf(best.nodes, parts, runs)
    }
  )
}

function textOf(node: Node): string {
  return node instanceof HTMLImageElement ? node.alt : (node.nodeValue ?? '')
}

function textsByBlock(): Map<Element, Node[]> {
  const found = new Map<Element, Node[]>()
  const walker = document.createTreeWalker(
    proseOf(document),
    NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT,
    (node) =>
      node instanceof Element && node.matches('script, style, svg, annotation')
        ? NodeFilter.FILTER_REJECT
        : NodeFilter.FILTER_ACCEPT
  )
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    // Starlight resets all styles inside its code blocks, so only their frame can be marked.
    const block =
      textOf(node).trim() &&
      (node.parentElement?.closest('.expressive-code, pre:not(.expressive-code *)') ??
        node.parentElement?.closest(blocks))
    if (block && !found.get(block)?.push(node)) found.set(block, [node])
  }
  return found
}

function startOf(nodes: Node[], parts: string[], runs: string[]): Range {
  const text = lettersOf(nodes.map(textOf).join(''))
  let left = text.indexOf([...parts, ...runs].find((one) => text.includes(one)) ?? '')
  const range = new Range()
  for (const node of nodes) {
    const letters = [...textOf(node).matchAll(/[\p{L}\p{N}]/gu)]
    range.selectNode(node)
    const index = letters[left]?.index
    if (index !== undefined && node instanceof Text) range.setStart(node, index)
    left -= letters.length
    if (left < 0) break
  }
  return range
}
