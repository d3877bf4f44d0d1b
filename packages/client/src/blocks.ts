// A button on each named block, which copies its URL or its wikilink.
import {create, onPageChange, readData, startOnce} from './dom.js'
import {attach, blockOf, proseOf} from './preview/named.js'
import {pageKey} from './preview/pages.js'

const buttons = new Map<Element, HTMLElement>()

function refresh(): void {
  // A router may have dropped a button, or restored a copy of one without its listener.
  for (const [block, button] of buttons) if (!button.isConnected) buttons.delete(block)
  const live = new Set<Element>(buttons.values())
  for (const button of document.querySelectorAll('.blocklink-copy'))
    if (!live.has(button)) button.remove()

  for (const carrier of proseOf(document).querySelectorAll('[id^="^"]')) {
    const block = blockOf(carrier)
    if (buttons.has(block)) continue
    // It has no text, so that it is no part of a heading's, or of what a reader copies.
    const button = create('button', {
      type: 'button',
      class: 'blocklink-copy',
      'aria-label': `Copy a link to block ${carrier.id.slice(1)}`,
      'aria-haspopup': 'dialog'
    })
    button.addEventListener('click', () => showMenu(button, carrier.id))
    attach(block, button, 'blocklink-copy-below')
    buttons.set(block, button)
  }
}

function showMenu(opener: HTMLElement, id: string): void {
  const url = new URL(location.pathname, location.href)
  url.hash = encodeURIComponent(id)
  const status = create('p', {role: 'status'})
  const choice = (label: string, text: () => string | Promise<string>): HTMLElement => {
    const button = create('button', {type: 'button', class: 'blocklink-button'}, label)
    button.addEventListener('click', async () => {
      status.textContent = await Promise.resolve(text()).then(copy, () => 'This page names no note')
    })
    return button
  }
  const first = choice('Copy URL', () => url.href)
  const menu = create(
    'div',
    {class: 'blocklink-menu', popover: '', role: 'dialog', 'aria-label': `Block ${id.slice(1)}`},
    first,
    choice('Copy wikilink', async () => `[[${await noteName()}#${id}]]`),
    status
  )
  menu.addEventListener('toggle', () => menu.matches(':popover-open') || menu.remove())
  document.body.append(menu)
  menu.showPopover()

  const {bottom, left} = opener.getBoundingClientRect()
  const room = document.documentElement.clientWidth - menu.offsetWidth - 8
  menu.style.inset = `${scrollY + bottom + 6}px auto auto ${scrollX + Math.max(Math.min(left, room), 8)}px`
  first.focus()
}

/** Gives what to tell the reader. A page that is not served over HTTPS has no clipboard, so it shows the text. */
async function copy(text: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text)
    return 'Copied'
  } catch {
    return text
  }
}

/** The note's whole path, which no other note can come to share. */
async function noteName(): Promise<string> {
  const path =
    document.querySelector<HTMLMetaElement>('meta[name="blocklink-note"]')?.content ??
    (await readData<{pages: Array<{path: string; url: string}>}>('routes.json')).pages.find(
      ({url}) => pageKey(url) === pageKey(location.href)
    )?.path
  if (path === undefined) throw new Error('The page is not among the routes')
  return path.replace(/\.(?:md|markdown|mdx)$/i, '')
}

startOnce('blocks', () => onPageChange(refresh))
