// Previews of what links name, and counts on blocks that others cite. The set-up script bundles
// this into one file, which a site can serve as it is.

import {refresh} from './counts.js'
import {place} from './panel.js'
import {
  onClick,
  onFocus,
  onKey,
  onPointerCancel,
  onPointerDown,
  onPointerOut,
  onPointerOver,
  onTouchEnd
} from './previews.js'

function start(): void {
  // All events are heard at the window, which outlives whatever a client-side router replaces.
  addEventListener('pointerover', onPointerOver)
  addEventListener('pointerout', onPointerOut)
  addEventListener('pointerdown', onPointerDown, true)
  addEventListener('pointercancel', onPointerCancel)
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
