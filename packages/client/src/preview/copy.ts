import {panelId, uncopied} from './selectors.js'

/** A copy of some nodes that means on this page what they mean at `url`. */
export function copyOf(nodes: Node[], url: string): HTMLElement {
  // Here nothing loads or runs before it has been put right.
  const inert = document.implementation.createHTMLDocument()
  const copy = inert.createElement('div')
  for (const node of nodes) copy.append(inert.importNode(node, true))

  const [first] = nodes
  if (first instanceof HTMLLIElement && first.parentElement) {
    const list = inert.importNode(first.parentElement, false)
    const start = Number(list.getAttribute('start') ?? 1)
    if (list.matches('ol'))
      list.setAttribute('start', `${start + [...first.parentElement.children].indexOf(first)}`)
    list.append(...copy.childNodes)
    copy.append(list)
  }
  if (nodes.length === 1) copy.querySelector('details')?.setAttribute('open', '')
  for (const element of copy.querySelectorAll(uncopied)) element.remove()
  for (const element of copy.querySelectorAll('*')) relocate(element, url)
  return copy
}

function relocate(element: Element, url: string): void {
  const absolute = (value: string): string =>
    URL.canParse(value, url) ? new URL(value, url).href : value
  const renamed = (id: string): string => `${panelId}-${id}`
  const isDrawing = element.closest('svg') !== null && !element.matches('a')

  for (const attribute of [...element.attributes]) {
    const {localName: name, value} = attribute
    if (/^(?:on.*|name|autoplay|autofocus)$/.test(name)) element.removeAttributeNode(attribute)
    else if (name === 'id') attribute.value = renamed(value)
    else if (/^(?:for|headers|aria-(?:labelledby|describedby|controls))$/.test(name))
      attribute.value = value.replace(/\S+/g, renamed)
    else if (name === 'href' && isDrawing && value[0] === '#')
      attribute.value = `#${renamed(value.slice(1))}`
    else if (/^(?:href|src|poster)$/.test(name)) attribute.value = absolute(value)
    else if (name === 'srcset')
      attribute.value = value.replace(
        /(^\s*|,\s*)(\S*[^\s,])/g,
        (_, gap, src) => gap + absolute(src)
      )
    else if (value.includes('url(#'))
      attribute.value = value.replaceAll('url(#', `url(#${panelId}-`)
  }
}
