import {addTo} from '../maps.js'
import type {Block} from './placement.js'

/** A footnote's definition, or a reference with the block that contains it. The label is normalized. */
export type Labelled = [label: string, block: Block]

/**
 * Returns a test for whether a block is on its page. A footnote is rendered only if the text
 * references it, or another rendered footnote does.
 */
export function renderedTest(
  definitions: Labelled[],
  calls: Labelled[]
): (block: Block) => boolean {
  const byLabel = new Map<string, Block | undefined>()
  // If two footnotes have the same label, engines differ in which one they render, so neither counts.
  for (const [label, block] of definitions)
    byLabel.set(label, byLabel.has(label) ? undefined : block)
  const callsIn = new Map<Block | undefined, string[]>()
  for (const [label, block] of calls) {
    const footnote = footnoteAround(block)
    addTo(callsIn, footnote, label)
  }

  // `undefined` represents the text outside footnotes. A loop over a set also visits the entries that are added
  // to it.
  const rendered = new Set<Block | undefined>([undefined])
  for (const footnote of rendered) {
    for (const label of callsIn.get(footnote) ?? []) rendered.add(byLabel.get(label))
  }
  return (block) => rendered.has(footnoteAround(block))
}

/**
 * Numbers footnotes from 0 in the order in which a reader meets their references. `referencesIn` lists
 * the footnotes that a footnote references or, for `undefined`, those that the page's text does.
 */
export function numberFootnotes<F>(referencesIn: (footnote: F | undefined) => F[]): Map<F, number> {
  const numbers = new Map<F, number>()
  const add = (footnotes: F[]): void => {
    for (const footnote of footnotes)
      if (!numbers.has(footnote)) numbers.set(footnote, numbers.size)
  }
  add(referencesIn(undefined))
  // A loop over a map also visits the entries that are added to it.
  for (const footnote of numbers.keys()) add(referencesIn(footnote))
  return numbers
}

function footnoteAround(block: Block): Block | undefined {
  let current: Block | undefined = block
  while (current && current.kind !== 'footnote') current = current.parent
  return current
}
