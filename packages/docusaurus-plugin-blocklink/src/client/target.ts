import {moveTarget, revealTarget} from '@blocklink/client/internal/reveal.js'

/** Highlights the block that the URL names, and opens whatever hides it. */
export function onRouteDidUpdate({location: {hash}}: {location: {hash: string}}): void {
  // Under the hash router, the URL's own fragment is the route.
  if (!hash || hash !== window.location.hash) return
  // Tabs are recreated when the first page is hydrated.
  if (document.documentElement.dataset.hasHydrated === 'false') {
    setTimeout(onRouteDidUpdate, 50, {location: {hash}})
    return
  }
  moveTarget()
  void revealTarget()
}
