import {moveTarget, revealTarget, targetElement} from '@blocklink/client/internal/reveal.js'

let last: Element | null = null

function showTarget(): void {
  last = targetElement()
  moveTarget()
  void revealTarget()
}

/** The tabs ignore clicks until Vue has mounted the site. */
function showOnceMounted(): void {
  if ('__vue_app__' in (document.getElementById('app') ?? {})) showTarget()
  else setTimeout(showOnceMounted, 50)
}

// A build also runs this module on the server.
if (typeof document !== 'undefined') {
  addEventListener('hashchange', showTarget)
  // The router has put a new page in place.
  new MutationObserver(() => {
    if (targetElement() !== last) showTarget()
  }).observe(document.body, {childList: true, subtree: true})
  showOnceMounted()
}
