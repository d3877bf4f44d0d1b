import {revealTarget, targetElement} from '@blocklink/core/internal/reveal.js'

/** Highlight the block that the URL names, and open what hides it. */
export function onRouteDidUpdate({location: {hash}}: {location: {hash: string}}): void {
  // Under the hash router, the URL's own fragment is the route.
  if (!hash || hash !== window.location.hash) return
  // Tabs are made anew once the first page has come to life.
  if (document.documentElement.dataset.hasHydrated === 'false') {
    setTimeout(onRouteDidUpdate, 50, {location: {hash}})
    return
  }
  moveTarget()
  void revealTarget()
}

/** The router changes the URL without moving `:target`. Only a navigation to the fragment does. */
function moveTarget(): void {
  if (targetElement()?.matches(':target') !== false) return
  const {state} = history
  const hideFromRouter = (event: Event): void => event.stopImmediatePropagation()
  addEventListener('popstate', hideFromRouter, true)
  window.location.replace(window.location.href)
  removeEventListener('popstate', hideFromRouter, true)
  history.replaceState(state, '')
}
