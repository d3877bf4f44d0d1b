/** The router changes the URL without moving `:target`. Only a navigation to the fragment does. */
export function onRouteDidUpdate({location: {hash}}: {location: {hash: string}}): void {
  // Under the hash router, the URL's own fragment is the route.
  if (!hash || hash !== window.location.hash) return
  if (elementOf(hash)?.matches(':target') !== false) return

  const {state} = history
  const hideFromRouter = (event: Event): void => event.stopImmediatePropagation()
  addEventListener('popstate', hideFromRouter, true)
  window.location.replace(window.location.href)
  removeEventListener('popstate', hideFromRouter, true)
  history.replaceState(state, '')
}

function elementOf(hash: string): Element | null {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)))
  } catch {
    // A stray `%` names no element.
    return null
  }
}
