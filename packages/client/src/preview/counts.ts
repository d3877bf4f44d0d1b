// The counts on blocks that other pages cite.

import {create} from '../dom.js'
import {copyOf} from './copy.js'
import {attach, blockOf} from './named.js'
import {forgetPages, idIn, pageKey} from './pages.js'
import {hide, show, state} from './panel.js'

/** A link to a block of this page, from another. */
interface Citation {
  /** The HTML id of the block or heading. */
  id: string
  item(): Element
}

/** What is read of a record in `backlinks.json`. */
interface Backlink {
  from: {url: string; title: string}
  to: {url: string}
  sentence: string
}

let currentPage = ''
let listed: {url: string; backlinks: Backlink[]; here?: Citation[] | undefined} | undefined
const counts = new Map<Element, {button: HTMLElement; citations: Citation[]}>()

/** The citations in the page's list of backlinks, or else in the JSON that it links. */
function citations(): Citation[] {
  const items = document.querySelectorAll<HTMLElement>(
    '.blocklink-backlinks [data-blocklink-target]'
  )
  const url = document.querySelector<HTMLLinkElement>('link[rel="blocklink-backlinks"]')?.href
  if (items.length > 0 || !url) {
    return [...items].map((item) => ({
      id: item.dataset.blocklinkTarget ?? '',
      item: () => create('li', {}, ...copyOf(nodesOf(item), document.baseURI).childNodes)
    }))
  }

  if (listed?.url !== url) {
    listed = {url, backlinks: []}
    fetchBacklinks(url).catch((cause) => console.warn(`Blocklink cannot read ${url}`, cause))
  }
  listed.here ??= listed.backlinks
    .filter(({to}) => pageKey(to.url) === currentPage)
    .map(({from, to, sentence}) => ({
      id: idIn(to.url),
      item: () =>
        create(
          'li',
          {},
          create('a', {href: from.url}, from.title),
          ' ',
          create('span', {class: 'blocklink-sentence'}, sentence)
        )
    }))
  return listed.here
}

/** A row of the backlinks, after the title of its page if it is one of a group. */
function nodesOf(item: Element): Node[] {
  const title = item.closest('.blocklink-citing')?.querySelector('a')?.textContent
  const link = item.querySelector('a')
  if (!title || !link) return [...item.childNodes]
  return [create('a', {href: link.href}, title), document.createTextNode(' '), ...link.childNodes]
}

async function fetchBacklinks(url: string): Promise<void> {
  const {backlinks} = (await (await fetch(url)).json()) as {backlinks: Backlink[]}
  if (listed?.url === url) listed = {url, backlinks: [...backlinks]}
  refresh()
}

function addCount(block: Element): HTMLElement {
  const button = create('button', {
    type: 'button',
    class: 'blocklink-count',
    'aria-haspopup': 'dialog',
    'aria-expanded': 'false'
  })
  button.addEventListener('click', () => {
    if (state.shown?.opener === button) return hide()
    const list = create('ul', {class: 'blocklink-citations'})
    for (const {item} of counts.get(block)?.citations ?? []) list.append(item())
    show(button, button.ariaLabel ?? '', list).focus()
  })

  attach(block, button, 'blocklink-count-below')
  return button
}

/** Make the counts those of the page as it is now. It changes nothing if they are. */
export function refresh(): void {
  if (currentPage !== pageKey(location.href)) {
    currentPage = pageKey(location.href)
    if (listed) listed.here = undefined
    forgetPages()
    hide()
  }
  if (state.wanted?.isConnected === false) hide()

  const cited = new Map<Element, Citation[]>()
  for (const citation of citations()) {
    const carrier = document.getElementById(citation.id)
    const block = carrier && blockOf(carrier)
    if (block && !cited.get(block)?.push(citation)) cited.set(block, [citation])
  }
  for (const [block, {button}] of counts) {
    if (cited.has(block) && button.isConnected) continue
    button.remove()
    counts.delete(block)
  }
  // A router that restores a copy of a page restores its counts, without their listeners.
  const live = new Set<Element>([...counts.values()].map(({button}) => button))
  for (const button of document.querySelectorAll('.blocklink-count'))
    if (!live.has(button)) button.remove()

  for (const [block, citations] of cited) {
    const button = counts.get(block)?.button ?? addCount(block)
    // Shown by CSS, so that it is no part of a heading's text or of what a reader copies.
    button.dataset.count = `${citations.length}`
    button.ariaLabel = `${citations.length} ${citations.length === 1 ? 'citation' : 'citations'}`
    counts.set(block, {button, citations})
  }
}
