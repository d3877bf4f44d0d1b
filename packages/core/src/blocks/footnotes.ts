import {addTo} from '../list-map.js'
import type {Block} from './placement.js'

/** A footnote's definition, or a call with the block that holds it. Labels are normalised. */
export type Labelled = [label: string, block: Block]

/**
 * Make the test for whether a block is on its page. A footnote is there only if the text calls it,
 * or a footnote that is there itself.
 */
export function renderedTest(
  definitions: Labelled[],
  calls: Labelled[]
): (block: Block) => boolean {
  const byLabel = new Map<string, Block | undefined>()
  // Of two footnotes with one label, some engines take the first and some the last.
  for (const [label, block] of definitions)
    byLabel.set(label, byLabel.has(label) ? undefined : block)
  const callsIn = new Map<Block | undefined, string[]>()
  for (const [label, block] of calls) {
    const footnote = footnoteAround(block)
    addTo(callsIn, footnote, label)
  }

  // `undefined` stands for the text outside footnotes. A loop over a set visits what is added.
  const rendered = new Set<Block | undefined>([undefined])
  for (const footnote of rendered) {
    for (const label of callsIn.get(footnote) ?? []) rendered.add(byLabel.get(label))
  }
  return (block) => rendered.has(footnoteAround(block))
}

function footnoteAround(block: Block): Block | undefined {
  let current: Block | undefined = block
  while (current && current.kind !== 'footnote') current = current.parent
  return current
}
