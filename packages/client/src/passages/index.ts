// Shows and marks the passage that the URL names, and unfolds the callouts around it.

import {onPageChange, startOnce} from '../dom.js'
import {blockOf, proseOf} from '../preview/named.js'
import {targetElement} from '../reveal.js'
import {addPassages, onActivate} from './links.js'
import {findPassage} from './match.js'
import {parameter} from './url.js'

const marked = 'blocklink-passage'
let landedAt: string | undefined
/** Where the reader had left the page, if they have returned to it by a reload or the history. */
let left: {url: string; top?: number; folds: boolean[]} | undefined
/** False while the browser may still scroll by itself, so that the position is not the reader's choice. */
let isSettled = false

function land(): void {
  landedAt = location.href
  document.querySelector(`.${marked}`)?.classList.remove(marked)
  const target = targetElement()
  const words = new URLSearchParams(location.search).get(parameter)
  const match = words ? findPassage(words, target) : undefined
  const block = match?.block ?? (target && blockOf(target))
  if (!block) return

  const hasOpened = unfold(block)
  if (match && target?.id.startsWith('^') && blockOf(target) === block) {
    // The block's own id says the same.
    dropWords()
  } else if (match) {
    block.classList.add(marked)
  } else if (!hasOpened) {
    return
  }
  if (left?.url === location.href && left.top !== undefined) {
    scrollTo({top: left.top, behavior: 'instant'})
    return
  }
  const isLow = block.getBoundingClientRect().height < innerHeight * 0.7
  block.scrollIntoView({block: isLow ? 'center' : 'start', behavior: 'instant'})
  const below = isLow ? 0 : (match?.start.getBoundingClientRect().top ?? 0) - innerHeight / 2
  if (below > 0) scrollBy({top: below, behavior: 'instant'})
}

function dropWords(): void {
  const url = new URL(location.href)
  url.searchParams.delete(parameter)
  history.replaceState(history.state, '', url)
  landedAt = location.href
}

/** Opens the folded elements around a block, and the block itself if it is one. Returns true if there are any. */
function unfold(block: Element): boolean {
  const inner = block.matches('.blocklink-block') ? block.firstElementChild : block
  let isFolded = false
  for (let node = inner?.closest('details'); node; node = node.parentElement?.closest('details')) {
    node.open = true
    isFolded = true
  }
  return isFolded
}

/** Keeps the callouts and the scroll position as the reader has left them. */
function keepPlace(): void {
  const folds = (): HTMLDetailsElement[] => [...proseOf(document).querySelectorAll('details')]
  const key = `blocklink-place ${location.pathname}`
  try {
    const [{type} = {}] = performance.getEntriesByType('navigation') as Array<{type?: string}>
    left = JSON.parse((type !== 'navigate' && sessionStorage.getItem(key)) || 'null') ?? undefined
    if (left?.folds.length === folds().length)
      for (const [at, fold] of folds().entries()) fold.open = left.folds[at] === true
    addEventListener('pagehide', () => {
      const {top = -1, bottom = -1} =
        document.querySelector(`.${marked}`)?.getBoundingClientRect() ?? {}
      const hasReadOn = isSettled && (bottom < 0 || top > innerHeight)
      const place = {
        url: location.href,
        ...(hasReadOn && {top: scrollY}),
        folds: folds().map(({open}) => open)
      }
      sessionStorage.setItem(key, JSON.stringify(place))
    })
  } catch {
    // A browser may deny storage.
  }
}

startOnce('passages', () => {
  keepPlace()
  onPageChange(() => {
    addPassages()
    if (landedAt !== location.href) land()
  })
  for (const name of ['click', 'auxclick', 'contextmenu']) addEventListener(name, onActivate, true)
  addEventListener('hashchange', () => {
    // A link within the page keeps the query, whose words are then out of date.
    left = undefined
    dropWords()
    land()
  })
  // The browser scrolls to the fragment again as pictures load.
  let hasMoved = false
  for (const name of ['wheel', 'touchmove', 'keydown', 'pointerdown'])
    addEventListener(
      name,
      () => {
        hasMoved = true
      },
      {once: true, passive: true}
    )
  addEventListener('load', () =>
    requestAnimationFrame(() => {
      if (!hasMoved) land()
      isSettled = true
    })
  )
})
