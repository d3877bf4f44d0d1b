import {moveTarget, revealTarget} from '@blocklink/client/internal/reveal.js'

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
