import type {Element} from '../html/element.js'
import type {BlockKind} from './placement.js'

/**
 * Where a block's id goes: on its own element, on an empty `span` inside, on a `div` around it,
 * or on an empty `div` before it.
 */
export type Carrier = 'self' | 'span' | 'wrapper' | 'before'

/** What an engine knows of a named block. */
export interface CarrierFacts {
  /** `embed`: a paragraph that an embed has replaced. */
  kind: BlockKind | 'embed'
  /** Its element has an id already, or may lose the one that it is given. */
  taken: boolean
  /** It is a paragraph of a tight list, which has no element of its own. */
  tight: boolean
  /** The text of an HTML block, or the first text of a quote or of a quote's first paragraph. */
  text: string
  /** The anchor's `rank`. */
  rank?: number
}

/** Choose the element that carries an id, so that the id survives other plugins. */
export function carrierOf(facts: CarrierFacts): Carrier {
  const carrier = preferredCarrier(facts)
  // Wrappers nest, and code that walks a tree has only so much stack.
  return carrier === 'wrapper' && (facts.rank ?? 0) >= 8 ? 'before' : carrier
}

function preferredCarrier({kind, taken, tight, text}: CarrierFacts): Carrier {
  // Callout plugins rebuild the quote and its first paragraph.
  const occupied = taken || text.startsWith('[!')
  switch (kind) {
    case 'heading':
      return 'span'
    case 'paragraph':
    case 'item':
      return tight ? 'wrapper' : occupied ? 'span' : 'self'
    case 'embed':
    case 'list':
    case 'quote':
    case 'table':
      return occupied ? 'wrapper' : 'self'
    case 'html':
      return isBalanced(text) ? 'wrapper' : 'before'
    default:
      return 'wrapper'
  }
}

/** The element that a carrier adds. */
export function carrierElement(carrier: Exclude<Carrier, 'self'>, id: string): Element {
  return carrier === 'span'
    ? {tag: 'span', attributes: {id}}
    : {tag: 'div', attributes: {class: 'blocklink-block', id}}
}

const selfEnding =
  /^(?:area|base|br|col|dd|dt|embed|hr|img|input|li|link|meta|option|p|source|t[dhr]|track|wbr)$/i

/** A wrapper around half of an element, such as a lone `</details>`, would end the wrong one. */
function isBalanced(html: string): boolean {
  let depth = 0
  for (const [tag, slash, name] of html.matchAll(
    /<!--[\s\S]*?(?:-->|$)|<(\/?)([a-z][\w-]*)(?:"[^"]*"|'[^']*'|[^<>"'])*>/gi
  )) {
    if (!name || selfEnding.test(name) || tag.endsWith('/>')) continue
    depth += slash ? -1 : 1
    if (depth < 0) return false
  }
  return depth === 0
}
