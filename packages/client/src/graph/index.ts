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

/** For the pointer alone: the list of the same links serves keyboards and screen readers. */
function picture(links: HTMLAnchorElement[]): SVGElement {
  const isCrowded = links.length > 8
  const nodes = links.map(({href, textContent}, index) => {
    const angle = (2 * Math.PI * index) / links.length - Math.PI / 2
    const radius = isCrowded && index % 2 ? 0.66 : 1
    const [x, y] = [Math.cos(angle) * radius * (isCrowded ? 92 : 72), Math.sin(angle) * radius * 62]
    const title = [...(textContent ?? '')]
    const label = title.length > 17 ? `${title.slice(0, 16).join('')}…` : title.join('')
    return shape(
      'a',
      {href, tabindex: -1},
      shape('title', {}, title.join('')),
      shape('line', {x2: x, y2: y}),
      shape('circle', {cx: x, cy: y, r: 5}),
      shape(
        'text',
        {x: Math.sign(Math.round(x)) * Math.min(Math.abs(x) + 20, 72), y: y + (y < 1 ? -10 : 17)},
        label
      )
    )
  })
  const attributes = {
    viewBox: '-120 -88 240 176',
    'aria-hidden': 'true',
    class: isCrowded ? 'blocklink-crowded' : ''
  }
  return shape('svg', attributes, ...nodes, shape('circle', {r: 7}))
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
  section.append(parts[0] as Element, list, button)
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
