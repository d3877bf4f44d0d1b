// What Markdown cannot say to a keyboard or a screen reader, whichever engine has rendered it.
import {onPageChange, startOnce} from './dom.js'
import {proseOf} from './preview/named.js'

function refresh(): void {
  const prose = proseOf(document)
  for (const box of prose.querySelectorAll<HTMLInputElement>('li input[type="checkbox"]:disabled'))
    box.ariaLabel ??= box.checked ? 'Done' : 'To do'
  // Only what can take the focus can be scrolled with the keys.
  for (const block of prose.querySelectorAll<HTMLElement>(
    'pre, table, .math-display, math[display="block"], .blocklink-diagram'
  ))
    if (block.scrollWidth > block.clientWidth) block.tabIndex = 0
}

startOnce('access', () => {
  onPageChange(refresh)
  addEventListener('resize', refresh)
  // A folded block has no width until it is opened.
  addEventListener('toggle', refresh, true)
})
