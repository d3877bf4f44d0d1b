// A page's neighbours, drawn in each `.blocklink-graph`, with a button for the whole vault.
import {create, onPageChange, readData, startOnce} from '../dom.js'
import {pageKey} from '../preview/pages.js'
import type {GraphData} from './data.js'

/** The page that each element was drawn for. */
const drawn = new WeakMap<Element, string>()
const maxNeighbours = 24

function shape(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: Array<Node | string>
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag)
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value))
  element.append(...children)
  return element
}

/** Shortens a title to the width of a label. A Chinese, Japanese or Korean character is twice as wide. */
function labelOf(title: string): string {
  let [label, width] = ['', 0]
  for (const character of title) {
    width += character > '\u2E80' ? 2 : /[A-Zmw]/.test(character) ? 1.3 : 1
    if (width > 16) return `${label}…`
    label += character
  }
  return label
}

/**
 * For the pointer alone: the list of the same links serves keyboards and screen readers. The neighbours stand
 * in two columns, so that each name has a line of its own.
 */
function picture(links: HTMLAnchorElement[]): SVGElement {
  const rows = Math.ceil(links.length / 2)
  const step = rows > 5 ? 18 : 26
  const nodes = links.map(({href, textContent}, index) => {
    const side = index % 2 ? -1 : 1
    const row = Math.floor(index / 2) - (rows - 1) / 2
    const [x, y] = [side * (10 + 14 * Math.cos((Math.PI * row) / rows)), row * step]
    return shape(
      'a',
      {href, tabindex: -1},
      shape('title', {}, textContent ?? ''),
      shape('line', {x2: x, y2: y}),
      shape('circle', {cx: x, cy: y, r: 4}),
      shape(
        'text',
        {x: x + side * 7, y, 'text-anchor': side > 0 ? 'start' : 'end'},
        labelOf(textContent ?? '')
      )
    )
  })
  const height = Math.max(rows * step + 16, 80)
  const attributes = {viewBox: `-125 ${-height / 2} 250 ${height}`, 'aria-hidden': 'true'}
  return shape('svg', attributes, ...nodes, shape('circle', {r: 6}))
}

/** The list of a page that has none in its HTML, as on a site of another host. */
async function listFromData(): Promise<HTMLElement> {
  const {nodes, edges} = await readData<GraphData>('graph.json')
  const own = nodes.find(({url}) => pageKey(url) === pageKey(location.href))?.path
  const paths = new Set(edges.flatMap(({from, to}) => (from === own ? to : to === own ? from : [])))
  const items = nodes
    .filter(({path}) => paths.has(path))
    .slice(0, maxNeighbours)
    .map(({url, title}) => create('li', {}, create('a', {href: url}, title)))
  return create('details', {}, create('summary', {}, 'Linked pages'), create('ul', {}, ...items))
}

async function draw(section: Element): Promise<void> {
  const given = section.querySelector(':scope > details:not([data-made])')
  const list = given ?? (await listFromData())
  const button = create(
    'button',
    {type: 'button', class: 'blocklink-button', 'aria-haspopup': 'dialog'},
    'Whole graph'
  )
  button.addEventListener('click', async () => (await import('./dialog.js')).openGraph())
  const parts = [picture([...list.querySelectorAll('a')]), button, ...(given ? [] : [list])]
  for (const part of section.querySelectorAll('[data-made]')) part.remove()
  for (const part of parts) part.setAttribute('data-made', '')
  section.append(...(list.querySelector('a') ? [parts[0] as Element] : []), list, button)
}

startOnce('graph', () =>
  onPageChange(() => {
    for (const section of document.querySelectorAll('.blocklink-graph')) {
      if (drawn.get(section) === location.pathname) continue
      drawn.set(section, location.pathname)
      draw(section).catch(console.warn)
    }
  })
)
