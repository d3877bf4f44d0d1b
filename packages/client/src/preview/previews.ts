// Opens and closes previews for mouse, keyboard and touch.

import {create} from '../dom.js'
import {copyOf} from './copy.js'
import {named, proseOf} from './named.js'
import {idIn, pageAt} from './pages.js'
import {hide, show, state} from './panel.js'
import {proseClasses, unpreviewed} from './selectors.js'

/** The finger that is down has not begun to scroll or zoom. */
let isTap = false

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
  if (state.wanted !== link) return true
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
  clearTimeout(state.timer)
  state.wanted = link
  if (state.shown?.opener !== link) state.timer = setTimeout(preview, 250, link)
}

export function onPointerOver(event: PointerEvent): void {
  // Citations were asked for, and stay until they are dismissed.
  if (event.pointerType === 'touch' || state.shown?.opener.matches('.blocklink-count')) return
  const link = linkOf(event)
  if (link) previewSoon(link)
  else if (state.shown?.panel.contains(event.target as Node)) {
    clearTimeout(state.timer)
    state.wanted = state.shown.opener
  }
}

export function onPointerOut({pointerType, target, relatedTarget}: PointerEvent): void {
  if (pointerType === 'touch' || state.wanted?.matches('.blocklink-count')) return
  const holds = (node: unknown): boolean =>
    [state.wanted, state.shown?.panel].some((element) => element?.contains(node as Node | null))
  if (!holds(target) || holds(relatedTarget)) return
  clearTimeout(state.timer)
  state.wanted = undefined
  // Long enough to cross from the link to its preview.
  state.timer = setTimeout(hide, 300)
}

export function onFocus(event: FocusEvent): void {
  if (isInside(event)) return
  const link = linkOf(event)
  if (link !== state.wanted || !link) hide()
  if (link?.matches(':focus-visible')) previewSoon(link)
}

function isInside({target}: Event): boolean {
  return [state.shown?.panel, state.shown?.opener].some((element) =>
    element?.contains(target as Node)
  )
}

export function onPointerDown(event: PointerEvent): void {
  isTap = event.isPrimary
  if (!isInside(event)) hide()
}

export function onPointerCancel(): void {
  isTap = false
}

/**
 * A finger cannot hover: its first tap on a link to a block or section previews, its second follows.
 * The click would be too late, since a router may have heard it first.
 */
export async function onTouchEnd(event: TouchEvent): Promise<void> {
  const link = linkOf(event)
  if (!isTap || !event.cancelable || !link?.hash || link === state.wanted) return
  if (link.closest('.blocklink-source, .blocklink-backlinks')) return
  event.preventDefault()
  state.wanted = link
  if (!(await preview(link))) link.click()
}

export function onClick({target}: MouseEvent): void {
  // Not before the link has been followed, which may be in the panel.
  if (target instanceof Element && target.closest('a[href]')) setTimeout(hide)
}

export function onKey(event: KeyboardEvent): void {
  if (event.key === 'Escape') hide()
  if (!state.shown) return
  const {panel, opener} = state.shown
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
