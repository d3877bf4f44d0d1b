// Opens the closed `<details>` and the inactive tabs around the block that the URL names. The adapters
// of hosts that have such components put this in their bundles, so it imports nothing.

/** How long a component may take to unfold, in milliseconds. */
const animation = 400

/** The element that the URL's fragment names. */
export function targetElement(): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(location.hash.slice(1)))
  } catch {
    // A stray `%` names no element.
    return null
  }
}

/** A router's `pushState` leaves `:target`, and so the highlight, behind. Only a navigation moves it. */
export function moveTarget(): void {
  if (targetElement()?.matches(':target') !== false) return
  const {state} = history
  const {scrollX, scrollY} = window
  const hideFromRouter = (event: Event): void => event.stopImmediatePropagation()
  addEventListener('popstate', hideFromRouter, true)
  location.replace(location.href)
  removeEventListener('popstate', hideFromRouter, true)
  history.replaceState(state, '')
  scrollTo(scrollX, scrollY)
}

/** Click what a reader would have to, so that the host's own state stays right. */
export async function revealTarget(): Promise<void> {
  const target = targetElement()
  const controls: HTMLElement[] = []
  for (let node = target; node; node = node.parentElement) {
    const control = controlOf(node, target as HTMLElement)
    if (control) controls.unshift(control)
  }
  if (controls.length === 0) return

  for (const control of controls) control.click()
  for (const delay of [0, animation]) {
    await new Promise((resolve) => setTimeout(resolve, delay))
    if (target === targetElement()) target?.scrollIntoView()
  }
}

/** Do so now, and after each link on the page that leads to it. */
export function revealTargets(): void {
  addEventListener('hashchange', revealTarget)
  // A link to the fragment that the URL already has changes nothing, but its tab may have been left.
  addEventListener('click', ({target}) => {
    if ((target as Element).closest?.('a:not([role=tab])')?.getAttribute('href')?.includes('#'))
      setTimeout(revealTarget)
  })
  // Components have come to life by then.
  if (document.readyState === 'complete') void revealTarget()
  else addEventListener('load', revealTarget)
}

/** What shows an element's content, if that is hidden now. */
function controlOf(node: HTMLElement, target: HTMLElement): HTMLElement | null | undefined {
  if (node instanceof HTMLDetailsElement) {
    const summary = node.querySelector<HTMLElement>(':scope > summary')
    // Docusaurus keeps the content folded even if the browser has opened the element.
    const isClosed = !node.open || node.dataset.collapsed === 'true'
    return isClosed && node !== target && !summary?.contains(target) ? summary : undefined
  }
  if (node.matches('.vp-code-group > .blocks > :not(.active)')) {
    const tabs = node.closest('.vp-code-group')?.querySelectorAll<HTMLElement>('.tabs input')
    return tabs?.[[...(node.parentElement?.children ?? [])].indexOf(node)]
  }
  const isHiddenPanel = node.role === 'tabpanel' && getComputedStyle(node).display === 'none'
  return isHiddenPanel ? tabOf(node) : undefined
}

/** A panel's tab: the one that either names the other, or else the one at its position. */
function tabOf(panel: HTMLElement): HTMLElement | undefined {
  const label = panel.getAttribute('aria-labelledby')
  const named = [...document.querySelectorAll<HTMLElement>('[role=tab]')].find(
    (tab) =>
      (label && tab.id === label) || (panel.id && tab.getAttribute('aria-controls') === panel.id)
  )
  if (named) return named

  const panels = [...(panel.parentElement?.children ?? [])].filter(({role}) => role === 'tabpanel')
  let list: Element | null | undefined
  for (let node = panel.parentElement; node && !list; node = node.parentElement)
    list = node.querySelector(
      ':scope > [role=tablist], :scope > :not([role=tabpanel]) > [role=tablist]'
    )
  return list?.querySelectorAll<HTMLElement>('[role=tab]')[panels.indexOf(panel)]
}
