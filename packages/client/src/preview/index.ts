// Previews of what links name, and counts on blocks that others cite.

import {onPageChange, startOnce} from '../dom.js'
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
  onPageChange(refresh)
}

startOnce('preview', start)
