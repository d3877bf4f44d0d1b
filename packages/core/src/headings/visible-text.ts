import type {Reference} from '../contract/types.js'
import {mediaTag} from '../html/media.js'
import {labelOf} from '../links/label.js'

/**
 * What an inline node shows: text, a wikilink, or the nodes inside it. An image, a tag and a
 * footnote's call show `''`, and a line break `'\n'`.
 */
export type Shown<T> = string | {reference: Reference; embed: boolean} | readonly T[]

/** What a reader sees of an engine's inline nodes. Of a heading, this is what links name. */
export function readVisible<T>(nodes: readonly T[], view: (node: T) => Shown<T>): string {
  let text = ''
  for (const node of nodes) {
    const shown = view(node)
    if (typeof shown === 'string') text += shown
    else if (!('reference' in shown)) text += readVisible(shown, view)
    else if (!(shown.embed && mediaTag(shown.reference.name))) text += labelOf(shown.reference)
  }
  return text
}
