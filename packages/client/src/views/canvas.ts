// Draws a canvas, which then pans and zooms with the mouse, by touch and with the keyboard.
import {select} from 'd3-selection'
import {type D3ZoomEvent, zoom, zoomIdentity, zoomTransform} from 'd3-zoom'
import {create} from '../dom.js'
import {type Box, boundsOf, cardsIn} from './cards.js'
import {drawEdges} from './edges.js'

const margin = 32
const moves: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1]
}
const factors: Record<string, number> = {'+': 1.4, '=': 1.4, '-': 1 / 1.4}

export function drawCanvas(canvas: HTMLElement): void {
  const written = canvas.querySelector(':scope > ul')
  if (!written) return
  const list = written.cloneNode(true) as Element
  const cards = cardsIn(written)
  const plane = create(
    'div',
    {class: 'blocklink-canvas-plane'},
    ...cards.map(({element}) => element),
    ...drawEdges(cards)
  )
  const help = 'Canvas. The arrow keys move it, plus and minus zoom, and 0 shows all of it.'
  const viewport = create(
    'div',
    {class: 'blocklink-canvas-viewport', tabindex: '0', role: 'group', 'aria-label': help},
    plane
  )
  const selection = select(viewport)
  let isMoved = false
  const zooming = zoom<HTMLDivElement, unknown>()
    .scaleExtent([0.02, 4])
    .filter((event) => isGesture(event, viewport))
    .on('zoom', ({transform: {x, y, k}, sourceEvent}: D3ZoomEvent<HTMLDivElement, unknown>) => {
      isMoved ||= Boolean(sourceEvent)
      plane.style.transform = `translate(${x}px,${y}px) scale(${k})`
    })

  function fit({x, y, width, height}: Box): void {
    const {clientWidth: across, clientHeight: down} = viewport
    const scale = Math.max(
      Math.min((across - 2 * margin) / width, (down - 2 * margin) / height, 1),
      0.02
    )
    const view = zoomIdentity
      .translate(across / 2, down / 2)
      .scale(scale)
      .translate(-x - width / 2, -y - height / 2)
    zooming.transform(selection, view)
  }
  const cardAround = (node: Node | null): Box | undefined =>
    cards.find(({element}) => element.contains(node))
  /** Shows the card of the passage that the URL names, or else all cards. */
  const fitAtFirst = (): void =>
    fit(cardAround(plane.querySelector('.blocklink-passage, :target')) ?? boundsOf(cards))
  function press(key: string): boolean {
    const [move, factor] = [moves[key], factors[key]]
    const step = 80 / zoomTransform(viewport).k
    if (move) zooming.translateBy(selection, move[0] * step, move[1] * step)
    else if (factor) zooming.scaleBy(selection, factor)
    else if (key === '0') fit(boundsOf(cards))
    else return false
    isMoved = key !== '0'
    return true
  }

  viewport.addEventListener('keydown', (event) => {
    if (
      event.target === viewport &&
      !event.ctrlKey &&
      !event.metaKey &&
      !event.altKey &&
      press(event.key)
    )
      event.preventDefault()
  })
  viewport.addEventListener('pointerdown', () => viewport.focus({preventScroll: true}))
  viewport.addEventListener('focusin', ({target}) => {
    const card = (target as Element).matches(':focus-visible')
      ? cardAround(target as Node)
      : undefined
    if (card) fit(card)
  })

  const button = (
    text: string,
    label: string,
    onClick: (own: HTMLElement) => unknown
  ): HTMLElement => {
    const element = create(
      'button',
      {type: 'button', class: 'blocklink-button', 'aria-label': label},
      text
    )
    element.addEventListener('click', () => onClick(element))
    return element
  }
  const toggleList = (own: HTMLElement): void => {
    const showsList = viewport.isConnected
    own.setAttribute('aria-pressed', String(showsList))
    if (showsList) viewport.replaceWith(list)
    else list.replaceWith(viewport)
  }
  const bar = create(
    'div',
    {class: 'blocklink-views'},
    button('+', 'Zoom in', () => press('+')),
    button('−', 'Zoom out', () => press('-')),
    button('Fit', 'Fit all cards', () => press('0')),
    button('List', 'List the cards', toggleList),
    ...(document.fullscreenEnabled
      ? [
          button(
            'Full screen',
            'Full screen',
            () => viewport.isConnected && viewport.requestFullscreen()
          )
        ]
      : [])
  )
  written.replaceWith(bar, viewport)
  selection.call(zooming)
  new ResizeObserver(() => isMoved || fitAtFirst()).observe(viewport)
}

/** The wheel scrolls the page until the canvas has the focus, and a long card scrolls its own text. */
function isGesture(event: MouseEvent | TouchEvent, viewport: HTMLElement): boolean {
  const content = (event.target as Element).closest('.blocklink-canvas-content')
  const scrolls = content !== null && content.scrollHeight > content.clientHeight + 1
  if (event.type === 'wheel')
    return event.ctrlKey || (document.activeElement === viewport && !scrolls)
  if ('touches' in event)
    return event.touches.length > 1 || !scrolls || zoomTransform(viewport).k < 0.5
  return event.button === 0
}
