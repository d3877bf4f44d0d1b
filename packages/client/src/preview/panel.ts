import {create} from '../dom.js'
import {panelId} from './selectors.js'

export const state: {
  shown?: {panel: HTMLElement; opener: HTMLElement; close(): void} | undefined
  /** The link whose preview is open or on its way. */
  wanted?: HTMLElement | undefined
  timer?: ReturnType<typeof setTimeout>
} = {}

export function show(opener: HTMLElement, label: string, ...content: Node[]): HTMLElement {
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

  state.wanted = opener
  state.shown = {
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

export function hide(): void {
  state.shown?.close()
  clearTimeout(state.timer)
  state.shown = state.wanted = undefined
}

/** Put the panel under its opener, or over it where there is more room. */
export function place(): void {
  if (!state.shown) return
  const {panel, opener} = state.shown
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
