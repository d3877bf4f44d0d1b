import {create} from '../dom.js'
import {passageUrl} from '../passages/url.js'
import {find} from './find.js'
import type {Result} from './results.js'

/** How many pages are shown at first, and with each step. */
const step = 8
/** The characters of a passage that are shown before its first find, and in all. */
const [lead, size] = [60, 220]

/** Makes a dialog show the results for its field. With `isEntered`, it goes on to the first. */
export function addResults(
  dialog: HTMLDialogElement,
  input: HTMLInputElement,
  isEntered: boolean
): void {
  const status = create('p', {role: 'status'})
  const list = create('ul', {})
  const more = create(
    'button',
    {type: 'button', class: 'blocklink-button', hidden: ''},
    'More results'
  )
  dialog.append(create('div', {class: 'blocklink-results'}, status, list, more))
  /** The numbers of the pages whose results are in the list. */
  let shown: number[] = []
  let timer: ReturnType<typeof setTimeout> | undefined

  /** Shows the best results, after those of the pages that are `kept`. */
  async function show(kept: number[] = []): Promise<void> {
    const query = input.value
    clearTimeout(timer)
    try {
      const {results, pages, total} = await find(query, step, kept)
      // An answer to a later query or click may have come first.
      if (query !== input.value || (kept.length > 0 && kept !== shown)) return
      if (kept.length === 0) list.replaceChildren()
      list.append(...results.map(itemOf))
      shown = [...kept, ...pages]
      status.textContent = !query.trim()
        ? ''
        : total === 0
          ? 'Nothing found'
          : `${total} ${total === 1 ? 'page' : 'pages'}`
      more.hidden = total <= shown.length
    } catch {
      status.textContent = 'The search index could not be loaded'
    }
  }
  const enter = (): Promise<void> => show().then(() => list.querySelector('a')?.click())

  if (input.value) void (isEntered ? enter() : show())
  input.addEventListener('input', () => {
    clearTimeout(timer)
    timer = setTimeout(show, 150)
  })
  more.addEventListener('click', async () => {
    const {length} = list.children
    await show(shown)
    list.children[length]?.querySelector('a')?.focus()
  })
  // A result on this very page loads no other.
  list.addEventListener('click', ({target, ctrlKey, metaKey}) => {
    if ((target as Element).closest('a') && !ctrlKey && !metaKey) dialog.close()
  })
  dialog.addEventListener('keydown', async (event) => {
    const {key, target, isComposing} = event
    const stops: HTMLElement[] = [input, ...list.querySelectorAll('a')]
    const move = {ArrowDown: 1, ArrowUp: -1}[key]
    if (isComposing || !(move || key === 'Escape' || (key === 'Enter' && target === input))) return
    // The browser's own Escape would only empty the field.
    event.preventDefault()
    if (move) stops[stops.indexOf(target as HTMLElement) + move]?.focus()
    else if (key === 'Escape') dialog.close()
    else await enter()
  })
}

function itemOf(result: Result): HTMLElement {
  const {url, title, heading, text, marks, isExact} = result
  const href = isExact ? url : passageUrl(url, text, marks[0]?.start)
  const place = create('strong', {dir: 'auto'}, title)
  if (heading && heading !== title && heading !== text)
    place.append(create('span', {}, ` › ${heading}`))
  return create(
    'li',
    {},
    create('a', {href}, place, create('span', {dir: 'auto'}, ...passageOf(result)))
  )
}

/** The text around the first find, with the finds marked. */
function passageOf({text, marks}: Result): Array<Node | string> {
  const from = Math.max((marks[0]?.start ?? 0) - lead, 0)
  // At the start of a word, in a text that has spaces.
  let at = from > 0 && text.length > size ? from + text.slice(from, from + 20).indexOf(' ') + 1 : 0
  const end = Math.min(at + size, text.length)
  const parts: Array<Node | string> = at > 0 ? ['…'] : []
  for (const mark of marks.filter((one) => one.end <= end)) {
    if (mark.end <= at) continue
    const last = parts.at(-1)
    // Pairs of characters overlap.
    if (mark.start <= at && last instanceof Element) last.append(text.slice(at, mark.end))
    else
      parts.push(text.slice(at, mark.start), create('mark', {}, text.slice(mark.start, mark.end)))
    at = mark.end
  }
  // Inline code has its backticks in the index.
  return [...parts, text.slice(at, end), end < text.length ? '…' : ''].map((part) =>
    typeof part === 'string' ? part.replaceAll('`', '') : part
  )
}
