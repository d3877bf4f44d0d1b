// What Markdown cannot say to a keyboard or a screen reader, whichever engine has rendered it.
import {create} from './dom.js'
import './passages/index.js'
import {onPageChange, startOnce} from './dom.js'
import {proseOf} from './preview/named.js'

function refresh(): void {
  const prose = proseOf(document)
  for (const box of prose.querySelectorAll<HTMLInputElement>('li input[type="checkbox"]:disabled'))
    box.ariaLabel ??= box.checked ? 'Done' : 'To do'
  const {left, right} = prose.getBoundingClientRect()
  const wide = [
    ...prose.querySelectorAll(
      'math:not(.math-display *, [display="block"], table *, .blocklink-wide *)'
    )
  ].filter((formula) => {
    // The parts of a formula may stick out of its own box.
    const content = new Range()
    content.selectNodeContents(formula)
    const box = content.getBoundingClientRect()
    return box.width > 0 && (box.right > right + 1 || box.left < left - 1)
  })
  for (const formula of wide) {
    const scroller = create('span', {class: 'blocklink-wide'})
    formula.replaceWith(scroller)
    scroller.append(formula)
  }
  // Only what can take the focus can be scrolled with the keys.
  for (const block of prose.querySelectorAll<HTMLElement>(
    'pre, table, .math-display, math[display="block"], .blocklink-diagram, .blocklink-wide'
  ))
    if (block.scrollWidth > block.clientWidth) block.tabIndex = 0
}

startOnce('access', () => {
  onPageChange(refresh)
  addEventListener('resize', refresh)
  // A folded block has no width until it is opened.
  addEventListener('toggle', refresh, true)
})
