// What an id names on a page.
import {headings, proseClasses, textBlocks} from './selectors.js'

/** The block that an element with an id stands for. */
export function blockOf(carrier: Element): Element {
  if (carrier.matches('.blocklink-item')) return carrier.closest('li') ?? carrier
  if (!isEmptyCarrier(carrier)) return carrier
  const holder = carrier.parentElement?.closest(textBlocks)
  if (holder?.textContent?.trim() || holder?.querySelector('img')) {
    if (!carrier.matches('div, .blocklink-block')) return holder
  }
  // One that stands before its block may have been given a paragraph of its own.
  let next = carrier.nextElementSibling ?? (holder?.matches('p') ? holder.nextElementSibling : null)
  while (next && isEmptyCarrier(next)) next = next.nextElementSibling
  return next ?? holder ?? carrier
}

function isEmptyCarrier(element: Element): boolean {
  return element.matches('span, a, div') && !element.innerHTML.trim()
}

/** The level of a heading, or of a wrapper such as Starlight's around one. */
function levelOf(element: Element): number | undefined {
  const isWrapper =
    element.matches('div:not(.blocklink-embed)') &&
    [...element.children]
      .slice(1)
      .every((child) => child.matches('a, .blocklink-count, .blocklink-copy'))
  const heading = isWrapper ? element.firstElementChild : element
  if (heading && heading !== element && !heading.matches(headings)) return undefined
  return heading?.matches(headings) ? Number(heading.tagName[1]) : undefined
}

function sectionOf(heading: Element): Node[] {
  const level = levelOf(heading) ?? 0
  const parent = heading.parentElement
  const first = parent && levelOf(parent) && !parent.contains(proseOf(heading.ownerDocument))
  const nodes: Node[] = [first ? parent : heading]
  for (let node = nodes[0]?.nextSibling; node; node = node.nextSibling) {
    if (node instanceof Element) {
      if ((levelOf(node) ?? 7) <= level || node.matches('.footnotes, .footnotes-sep')) break
    }
    nodes.push(node)
  }
  return nodes
}

export function proseOf(page: Document): Element {
  const selectors = [...proseClasses.map((name) => `.${name}`), 'main article', 'main', 'article']
  return selectors.map((selector) => page.querySelector(selector)).find(Boolean) ?? page.body
}

/** The nodes of the note, section or block that an id names. */
export function named(page: Document, id: string): Node[] {
  const prose = proseOf(page)
  if (!id) return [...prose.childNodes]
  const carrier = page.getElementById(id)
  if (!carrier) return []
  const block = blockOf(carrier)
  // A block id on a heading names its line alone.
  if (!block.matches(headings) || id.startsWith('^')) return [block]
  return block.matches('h1') && !prose.contains(block) ? [...prose.childNodes] : sectionOf(block)
}

/** Put a button at the end of a block's text or, with the class `below`, under a block that has none of its own. */
export function attach(block: Element, button: Element, below: string): void {
  if (block.matches(textBlocks)) {
    // An item's count goes at the end of its own text, before its children.
    const own = block.querySelector(':scope > p:first-child') ?? block
    own.insertBefore(button, own.querySelector(':scope > :is(ul, ol, div, pre, blockquote, table)'))
  } else {
    button.classList.add(below)
    block.after(button)
  }
}
