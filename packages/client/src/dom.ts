export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: Array<Node | string>
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value)
  element.append(...children)
  return element
}

/** Start a module. A site's bundle may also be run on its server, or hold the module twice. */
export function startOnce(name: string, start: () => void): void {
  const started = Symbol.for(`blocklink.${name}`)
  if (typeof document === 'undefined' || started in document) return
  Object.assign(document, {[started]: true})
  start()
}

/** Run something now, and whenever the page has changed, as it does under a client-side router. */
export function onPageChange(refresh: () => void): void {
  let frame = 0
  new MutationObserver(() => {
    cancelAnimationFrame(frame)
    frame = requestAnimationFrame(refresh)
  }).observe(document.documentElement, {childList: true, subtree: true})
  refresh()
}

/** The URL of a file in the folder that holds the site's JSON. */
export function dataUrl(name: string): string {
  const folder = document.querySelector<HTMLLinkElement>('link[rel="blocklink-data"]')?.href
  return new URL(name, folder ?? new URL('/blocklink/', location.href)).href
}

const files = new Map<string, Promise<unknown>>()

/** A JSON file of the site, fetched once. One that has failed is asked for again. */
export function readData<T>(name: string): Promise<T> {
  const url = dataUrl(name)
  const file =
    files.get(url) ??
    fetch(url).then((response) => {
      if (!response.ok) throw new Error(`Blocklink cannot read ${url}: ${response.status}`)
      return response.json()
    })
  files.set(url, file)
  file.catch(() => files.delete(url))
  return file as Promise<T>
}

/** Show a dialog over the page. Escape, its button or a click beside it closes it. */
export function openDialog(
  name: string,
  label: string,
  bar: Node[],
  ...content: Node[]
): HTMLDialogElement {
  const close = create('button', {type: 'button', class: 'blocklink-button'}, 'Close')
  const dialog = create(
    'dialog',
    {class: `blocklink-dialog ${name}`, 'aria-label': label},
    create('div', {class: 'blocklink-bar'}, ...bar, close),
    ...content
  )
  dialog.addEventListener('click', ({target}) => {
    if (target === dialog || target === close) dialog.close()
  })
  dialog.addEventListener('close', () => dialog.remove())
  document.body.append(dialog)
  dialog.showModal()
  return dialog
}
