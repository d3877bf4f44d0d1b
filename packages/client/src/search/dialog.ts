import {create, openDialog} from '../dom.js'
import {find, type Result} from './find.js'

/** How many pages are shown at first, and with each step. */
const step = 8
/** The characters of a passage that are shown before its first find, and in all. */
const [lead, size] = [60, 220]

export function openSearch(): void {
  if (document.querySelector('.blocklink-search')) return
  const input = create('input', {
    type: 'search',
    placeholder: 'Search words or a #tag',
    'aria-label': 'Search',
    autocomplete: 'off'
  })
  const status = create('p', {role: 'status'})
  const list = create('ul', {})
  const more = create(
    'button',
    {type: 'button', class: 'blocklink-button', hidden: ''},
    'More results'
  )
  const dialog = openDialog(
    'blocklink-search',
    'Search',
    [input],
    create('div', {class: 'blocklink-results'}, status, list, more)
  )
  let count = step
  let timer: ReturnType<typeof setTimeout> | undefined

  async function show(): Promise<void> {
    const query = input.value
    clearTimeout(timer)
    try {
      const {results, total} = await find(query, count)
      // An answer to a later query may have come first.
      if (query !== input.value) return
      list.replaceChildren(...results.map(itemOf))
      status.textContent = !query.trim()
        ? ''
        : total === 0
          ? 'Nothing found'
          : `${total} ${total === 1 ? 'page' : 'pages'}`
      more.hidden = total <= count
    } catch {
      status.textContent = 'The search index could not be loaded'
    }
  }

  input.addEventListener('input', () => {
    count = step
    clearTimeout(timer)
    timer = setTimeout(show, 150)
  })
  more.addEventListener('click', async () => {
    const shown = list.children.length
    count += step
    await show()
    list.children[shown]?.querySelector('a')?.focus()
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
    else await show().then(() => list.querySelector('a')?.click())
  })
}

function itemOf(result: Result): HTMLElement {
  const {url, title, heading, text} = result
  const place = create('strong', {dir: 'auto'}, title)
  if (heading && heading !== title && heading !== text)
    place.append(create('span', {}, ` › ${heading}`))
  return create(
    'li',
    {},
    create('a', {href: url}, place, create('span', {dir: 'auto'}, ...passageOf(result)))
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
