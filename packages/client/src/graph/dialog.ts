// The whole vault, on a canvas and as a list.
import {type D3DragEvent, drag} from 'd3-drag'
import {pointer, select} from 'd3-selection'
import {type D3ZoomEvent, zoom, zoomIdentity} from 'd3-zoom'
import {create, openDialog} from '../dom.js'
import {pageKey} from '../preview/pages.js'
import {GraphCanvas} from './canvas.js'
import {loadGraph} from './data.js'
import type {Order} from './layout.js'

const maxListed = 100

export function openGraph(): void {
  const canvas = create('canvas', {
    role: 'img',
    'aria-label': 'The links between all notes. The list has the same notes.'
  })
  const filter = create('input', {
    type: 'search',
    placeholder: 'Find a note',
    'aria-label': 'Find a note'
  })
  const withTags = create('input', {type: 'checkbox'})
  const list = create('ul', {})
  const status = create('p', {role: 'status'}, 'Loading…')
  const zooming = zoom<HTMLCanvasElement, unknown>().scaleExtent([0.01, 8])
  const zoomButton = (sign: string, label: string, factor: number): HTMLElement => {
    const button = create(
      'button',
      {type: 'button', class: 'blocklink-button', 'aria-label': label},
      sign
    )
    button.addEventListener('click', () => {
      isMoved = true
      zooming.scaleBy(select(canvas), factor)
    })
    return button
  }
  const dialog = openDialog(
    'blocklink-whole-graph',
    'Graph',
    [
      filter,
      create('label', {}, withTags, ' Tags'),
      zoomButton('+', 'Zoom in', 1.5),
      zoomButton('−', 'Zoom out', 1 / 1.5)
    ],
    canvas,
    create('div', {class: 'blocklink-graph-list'}, status, list)
  )
  let shown: GraphCanvas | undefined
  let worker: Worker | undefined
  /** Until the reader moves the view, it follows the graph as that unfolds. */
  let isMoved = false
  const order = (message: Order): void => worker?.postMessage(message)

  function mark(node: number | undefined): void {
    if (!shown || shown.marked === node) return
    shown.marked = node
    canvas.style.cursor = node === undefined ? '' : 'pointer'
    shown.redraw()
  }

  function fillList(): void {
    const nodes = shown?.graph.nodes ?? []
    const words = filter.value.trim().toLowerCase()
    const found = [...nodes.entries()]
      .filter(([, {title, url}]) => url && title.toLowerCase().includes(words))
      .sort(([, left], [, right]) => right.neighbours.length - left.neighbours.length)
    const items = found.slice(0, maxListed).map(([index, {title, url = '', neighbours}]) => {
      const link = create('a', {href: url}, title)
      for (const type of ['focus', 'pointerenter']) link.addEventListener(type, () => mark(index))
      return create(
        'li',
        {},
        link,
        ' ',
        create('small', {}, `${neighbours.length} ${neighbours.length === 1 ? 'link' : 'links'}`)
      )
    })
    list.replaceChildren(...items)
    status.textContent =
      found.length > maxListed
        ? `The ${maxListed} most linked of ${found.length}`
        : `${found.length} listed`
    mark(words ? found[0]?.[0] : undefined)
  }

  async function load(): Promise<void> {
    const graph = await loadGraph(withTags.checked)
    if (!dialog.open) return
    const current = graph.nodes.findIndex(({url}) => url && pageKey(url) === pageKey(location.href))
    const drawing = new GraphCanvas(canvas, graph, current)
    shown = drawing
    isMoved = false
    worker?.terminate()
    worker = new Worker(new URL('./graph-layout.js', import.meta.url), {type: 'module'})
    worker.onmessage = ({data}: MessageEvent<Float32Array>) => {
      drawing.positions = data
      const {x, y, k} = isMoved ? drawing.view : drawing.fitting()
      zooming.transform(select(canvas), zoomIdentity.translate(x, y).scale(k))
    }
    order({count: graph.nodes.length, edges: graph.edges})
    fillList()
  }

  type Held = {node: number}
  const dragging = drag<HTMLCanvasElement, unknown, Held | undefined>()
    .container(canvas)
    .subject(({x, y}: D3DragEvent<HTMLCanvasElement, unknown, unknown>) => {
      const node = shown?.nodeAt([x, y])
      return node === undefined ? undefined : {node}
    })
    .clickDistance(4)
    .on('drag end', ({type, subject, x, y}: D3DragEvent<HTMLCanvasElement, unknown, Held>) => {
      const {view = zoomIdentity} = shown ?? {}
      isMoved = true
      order({
        node: subject.node,
        at: type === 'end' ? undefined : [(x - view.x) / view.k, (y - view.y) / view.k]
      })
    })
  zooming.on('zoom', ({transform, sourceEvent}: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
    isMoved ||= Boolean(sourceEvent)
    if (shown) shown.view = transform
    shown?.redraw()
  })
  select(canvas).call(dragging).call(zooming)
  canvas.addEventListener(
    'pointermove',
    (event) => event.buttons || mark(shown?.nodeAt(pointer(event)))
  )
  canvas.addEventListener('click', (event) => {
    const url = shown?.graph.nodes[shown.nodeAt(pointer(event)) ?? -1]?.url
    if (url) location.assign(url)
  })
  new ResizeObserver(() => shown?.redraw()).observe(canvas)

  const reload = (): Promise<void> =>
    load().catch(() => {
      status.textContent = 'The graph could not be loaded'
    })
  filter.addEventListener('input', fillList)
  withTags.addEventListener('change', reload)
  dialog.addEventListener('close', () => worker?.terminate())
  void reload()
}
