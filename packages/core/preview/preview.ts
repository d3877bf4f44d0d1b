// Previews of what links name, and counts on blocks that others cite. It is one file with no
// imports, so that a site can serve it as it is.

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

/** The classes under which Starlight, Docusaurus and VitePress style a note's text. */
const proseClasses = ['sl-markdown-content', 'markdown', 'vp-doc']
const headings = 'h1, h2, h3, h4, h5, h6'
const textBlocks = `p, li, summary, ${headings}`
const permalinks = '.sl-anchor-link, .hash-link, .header-anchor'
const footnoteReturns = '.footnote-backref, [data-footnote-backref]'
const unpreviewed = `nav, footer, .table-of-contents, .blocklink-preview, [download],
  [data-blocklink-preview="off"], ${permalinks}, ${footnoteReturns}`
const uncopied = `script, iframe, object, embed, base, meta, style:not(svg *), nav, .blocklink-count,
  .blocklink-backlinks, .blocklink-preview, ${permalinks}, ${footnoteReturns}`
const panelId = 'blocklink-preview'

let shown: {panel: HTMLElement; opener: HTMLElement; close(): void} | undefined
/** The link whose preview is open or on its way. */
let wanted: HTMLElement | undefined
let timer: ReturnType<typeof setTimeout> | undefined
/** The finger that is down has not begun to scroll or zoom. */
let isTap = false
let currentPage = ''
let listed: {url: string; backlinks: Backlink[]; here?: Citation[] | undefined} | undefined
const pages = new Map<string, Promise<{page: Document; url: string} | undefined>>()
const counts = new Map<Element, {button: HTMLElement; citations: Citation[]}>()

// What an id names

/** The block that an element with an id stands for. */
function blockOf(carrier: Element): Element {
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
    [...element.children].slice(1).every((child) => child.matches('a, .blocklink-count'))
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

function proseOf(page: Document): Element {
  const selectors = [...proseClasses.map((name) => `.${name}`), 'main article', 'main', 'article']
  return selectors.map((selector) => page.querySelector(selector)).find(Boolean) ?? page.body
}

/** The nodes of the note, section or block that an id names. */
function named(page: Document, id: string): Node[] {
  const prose = proseOf(page)
  if (!id) return [...prose.childNodes]
  const carrier = page.getElementById(id)
  if (!carrier) return []
  const block = blockOf(carrier)
  // A block id on a heading names its line alone.
  if (!block.matches(headings) || id.startsWith('^')) return [block]
  return block.matches('h1') && !prose.contains(block) ? [...prose.childNodes] : sectionOf(block)
}

// Copies

/** A copy of some nodes that means on this page what they mean at `url`. */
function copyOf(nodes: Node[], url: string): HTMLElement {
  // Here nothing loads or runs before it has been put right.
  const inert = document.implementation.createHTMLDocument()
  const copy = inert.createElement('div')
  for (const node of nodes) copy.append(inert.importNode(node, true))

  const [first] = nodes
  if (first instanceof HTMLLIElement && first.parentElement) {
    const list = inert.importNode(first.parentElement, false)
    const start = Number(list.getAttribute('start') ?? 1)
    if (list.matches('ol'))
      list.setAttribute('start', `${start + [...first.parentElement.children].indexOf(first)}`)
    list.append(...copy.childNodes)
    copy.append(list)
  }
  if (nodes.length === 1) copy.querySelector('details')?.setAttribute('open', '')
  for (const element of copy.querySelectorAll(uncopied)) element.remove()
  for (const element of copy.querySelectorAll('*')) relocate(element, url)
  return copy
}

function relocate(element: Element, url: string): void {
  const absolute = (value: string): string =>
    URL.canParse(value, url) ? new URL(value, url).href : value
  const renamed = (id: string): string => `${panelId}-${id}`
  const isDrawing = element.closest('svg') !== null && !element.matches('a')

  for (const attribute of [...element.attributes]) {
    const {localName: name, value} = attribute
    if (/^(?:on.*|name|autoplay|autofocus)$/.test(name)) element.removeAttributeNode(attribute)
    else if (name === 'id') attribute.value = renamed(value)
    else if (/^(?:for|headers|aria-(?:labelledby|describedby|controls))$/.test(name))
      attribute.value = value.replace(/\S+/g, renamed)
    else if (name === 'href' && isDrawing && value[0] === '#')
      attribute.value = `#${renamed(value.slice(1))}`
    else if (/^(?:href|src|poster)$/.test(name)) attribute.value = absolute(value)
    else if (name === 'srcset')
      attribute.value = value.replace(
        /(^\s*|,\s*)(\S*[^\s,])/g,
        (_, gap, src) => gap + absolute(src)
      )
    else if (value.includes('url(#'))
      attribute.value = value.replaceAll('url(#', `url(#${panelId}-`)
  }
}

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: Array<Node | string>
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value)
  element.append(...children)
  return element
}

// Pages

/** What the spellings of one page's URL have in common. */
function pageKey(url: string): string {
  const {origin, pathname} = new URL(url, location.href)
  return origin + decode(pathname).replace(/(?:\/index)?\.html$|\/$/, '')
}

function idIn(url: string): string {
  return decode(new URL(url, location.href).hash.slice(1))
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

async function fetchPage(url: string): Promise<{page: Document; url: string} | undefined> {
  const response = await fetch(url, {mode: 'same-origin'})
  if (!response.ok || !response.headers.get('content-type')?.includes('html')) {
    await response.body?.cancel()
    return undefined
  }
  const page = new DOMParser().parseFromString(await response.text(), 'text/html')
  const base = page.querySelector('base[href]')?.getAttribute('href') ?? ''
  return {page, url: new URL(base, response.url).href}
}

async function pageAt(link: HTMLAnchorElement): ReturnType<typeof fetchPage> {
  if (pageKey(link.href) === pageKey(location.href) && link.search === location.search)
    return {page: document, url: document.baseURI}
  const url = link.origin + link.pathname + link.search
  const page = pages.get(url) ?? fetchPage(url).catch(() => void pages.delete(url))
  pages.set(url, page)
  return page
}

// The panel

function show(opener: HTMLElement, label: string, ...content: Node[]): HTMLElement {
  hide()
  const panel = create(
    'div',
    {id: panelId, class: panelId, role: 'dialog', 'aria-label': label, tabindex: '-1'},
    ...content
  )
  // Sites switch between light and dark in many ways, but all of them paint the page.
  panel.style.backgroundColor =
    [document.body, document.documentElement]
      .map((element) => getComputedStyle(element).backgroundColor)
      .find((color) => color !== 'rgba(0, 0, 0, 0)') ?? ''
  document.body.append(panel)

  const isCount = opener.matches('.blocklink-count')
  const relation = isCount ? 'aria-controls' : 'aria-describedby'
  const before = opener.getAttribute(relation)
  opener.setAttribute(relation, before ? `${before} ${panelId}` : panelId)
  if (isCount) opener.ariaExpanded = 'true'
  // Its size changes as pictures and styles arrive.
  const sizes = new ResizeObserver(() => requestAnimationFrame(place))
  sizes.observe(panel)

  wanted = opener
  shown = {
    panel,
    opener,
    close() {
      sizes.disconnect()
      if (panel.contains(document.activeElement)) opener.focus({preventScroll: true})
      panel.remove()
      if (before) opener.setAttribute(relation, before)
      else opener.removeAttribute(relation)
      if (isCount) opener.ariaExpanded = 'false'
    }
  }
  place()
  return panel
}

function hide(): void {
  shown?.close()
  clearTimeout(timer)
  shown = wanted = undefined
}

/** Put the panel under its opener, or over it where there is more room. */
function place(): void {
  if (!shown) return
  const {panel, opener} = shown
  const gap = 8
  const {top, bottom, left} = opener.getBoundingClientRect()
  const width = document.documentElement.clientWidth
  const [above, below] = [top - 2 * gap, innerHeight - bottom - 2 * gap]
  const tallest = 400
  const isBelow = below >= Math.min(panel.scrollHeight + 2, tallest) || below >= above
  const clamp = (value: number, end: number): string =>
    `${Math.max(gap, Math.min(value, end - gap))}px`

  panel.style.maxHeight = clamp(Math.min(isBelow ? below : above, tallest), innerHeight - gap)
  panel.style.left = clamp(left, width - panel.offsetWidth)
  panel.style.top = clamp(
    isBelow ? bottom + gap : top - gap - panel.offsetHeight,
    innerHeight - panel.offsetHeight
  )
}

// Previews

/** The link that an event is about, if it is in a note's text and leads into this site. */
function linkOf({target}: Event): HTMLAnchorElement | undefined {
  const link = target instanceof Element ? target.closest('a[href]') : null
  if (!(link instanceof HTMLAnchorElement) || link.closest(unpreviewed)) return undefined
  if (link.origin !== location.origin || link.getAttribute('href') === '#') return undefined
  return proseOf(document).contains(link) || link.closest('main, article, .blocklink-backlinks')
    ? link
    : undefined
}

/** Resolves to `false` if there is nothing to show. */
async function preview(link: HTMLAnchorElement): Promise<boolean> {
  const found = await pageAt(link)
  if (wanted !== link) return true
  if (!found) return false
  const {page, url} = found
  const nodes = named(page, idIn(link.href))
  // A heading's link to itself has nothing to add.
  if (nodes[0]?.contains(link)) return false
  const copy = copyOf(nodes, url)
  if (!copy.textContent?.trim() && !copy.querySelector('img, svg, video, audio, hr')) return false

  const prose = proseOf(page)
  copy.className = proseClasses.filter((name) => prose.classList.contains(name)).join(' ')
  const title = page.querySelector('main h1, article h1')?.textContent?.trim() || page.title
  // Expressive Code links its styles from a page's first code block.
  const styles = copyOf([...prose.querySelectorAll('link[rel="stylesheet"]')], url).children
  const origin = create(
    'a',
    {class: 'blocklink-preview-title', href: link.href},
    title || link.text
  )
  show(link, `Preview: ${origin.text}`, origin, copy, ...styles)
  return true
}

function previewSoon(link: HTMLAnchorElement): void {
  clearTimeout(timer)
  wanted = link
  if (shown?.opener !== link) timer = setTimeout(preview, 250, link)
}

function onPointerOver(event: PointerEvent): void {
  // Citations were asked for, and stay until they are dismissed.
  if (event.pointerType === 'touch' || shown?.opener.matches('.blocklink-count')) return
  const link = linkOf(event)
  if (link) previewSoon(link)
  else if (shown?.panel.contains(event.target as Node)) {
    clearTimeout(timer)
    wanted = shown.opener
  }
}

function onPointerOut({pointerType, target, relatedTarget}: PointerEvent): void {
  if (pointerType === 'touch' || wanted?.matches('.blocklink-count')) return
  const holds = (node: unknown): boolean =>
    [wanted, shown?.panel].some((element) => element?.contains(node as Node | null))
  if (!holds(target) || holds(relatedTarget)) return
  clearTimeout(timer)
  wanted = undefined
  // Long enough to cross from the link to its preview.
  timer = setTimeout(hide, 300)
}

function onFocus(event: FocusEvent): void {
  if (isInside(event)) return
  const link = linkOf(event)
  if (link !== wanted || !link) hide()
  if (link?.matches(':focus-visible')) previewSoon(link)
}

function isInside({target}: Event): boolean {
  return [shown?.panel, shown?.opener].some((element) => element?.contains(target as Node))
}

function onPointerDown(event: PointerEvent): void {
  isTap = event.isPrimary
  if (!isInside(event)) hide()
}

/**
 * A finger cannot hover: its first tap on a link to a block or section previews, its second follows.
 * The click would be too late, since a router may have heard it first.
 */
async function onTouchEnd(event: TouchEvent): Promise<void> {
  const link = linkOf(event)
  if (!isTap || !event.cancelable || !link?.hash || link === wanted) return
  if (link.closest('.blocklink-source, .blocklink-backlinks')) return
  event.preventDefault()
  wanted = link
  if (!(await preview(link))) link.click()
}

function onClick({target}: MouseEvent): void {
  // Not before the link has been followed, which may be in the panel.
  if (target instanceof Element && target.closest('a[href]')) setTimeout(hide)
}

function onKey(event: KeyboardEvent): void {
  if (event.key === 'Escape') hide()
  if (!shown) return
  const {panel, opener} = shown
  if (event.key === 'ArrowDown' && event.target === opener) {
    event.preventDefault()
    panel.focus()
  } else if (event.key === 'Tab' && panel.contains(event.target as Node)) {
    // The panel ends the page, but is tabbed through as if it followed its opener.
    const stops = [
      ...panel.querySelectorAll(
        'a[href], button, summary, input:enabled, [controls], [tabindex="0"]'
      )
    ].filter((stop) => stop.checkVisibility())
    const ends = event.shiftKey ? [panel, stops[0]] : [stops.at(-1) ?? panel]
    if (!ends.includes(event.target as Element)) return
    if (event.shiftKey) event.preventDefault()
    hide()
  }
}

// Counts

/** The citations in the page's list of backlinks, or else in the JSON that it links. */
function citations(): Citation[] {
  const items = document.querySelectorAll<HTMLElement>(
    '.blocklink-backlinks [data-blocklink-target]'
  )
  const url = document.querySelector<HTMLLinkElement>('link[rel="blocklink-backlinks"]')?.href
  if (items.length > 0 || !url) {
    return [...items].map((item) => ({
      id: item.dataset.blocklinkTarget ?? '',
      item: () => create('li', {}, ...copyOf([...item.childNodes], document.baseURI).childNodes)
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
    if (shown?.opener === button) return hide()
    const list = create('ul', {class: 'blocklink-citations'})
    for (const {item} of counts.get(block)?.citations ?? []) list.append(item())
    show(button, button.ariaLabel ?? '', list).focus()
  })

  if (block.matches(textBlocks)) {
    // An item's count goes at the end of its own text, before its children.
    const own = block.querySelector(':scope > p:first-child') ?? block
    own.insertBefore(button, own.querySelector(':scope > :is(ul, ol, div, pre, blockquote, table)'))
  } else {
    button.classList.add('blocklink-count-below')
    block.after(button)
  }
  return button
}

/** Make the counts those of the page as it is now. It changes nothing if they are. */
function refresh(): void {
  if (currentPage !== pageKey(location.href)) {
    currentPage = pageKey(location.href)
    if (listed) listed.here = undefined
    pages.clear()
    hide()
  }
  if (wanted?.isConnected === false) hide()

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

function start(): void {
  // All events are heard at the window, which outlives whatever a client-side router replaces.
  addEventListener('pointerover', onPointerOver)
  addEventListener('pointerout', onPointerOut)
  addEventListener('pointerdown', onPointerDown, true)
  addEventListener('pointercancel', () => {
    isTap = false
  })
  addEventListener('touchend', onTouchEnd, {passive: false})
  addEventListener('focusin', onFocus)
  addEventListener('click', onClick, true)
  addEventListener('keydown', onKey)
  addEventListener('scroll', place, {capture: true, passive: true})
  addEventListener('resize', place)

  let frame = 0
  new MutationObserver(() => {
    cancelAnimationFrame(frame)
    frame = requestAnimationFrame(refresh)
  }).observe(document.documentElement, {childList: true, subtree: true})
  refresh()
}

// A site's bundle may also be run on its server, or hold this twice.
const started = Symbol.for('blocklink.preview')
if (typeof document !== 'undefined' && !(started in document)) {
  Object.assign(document, {[started]: true})
  start()
}

export {}
