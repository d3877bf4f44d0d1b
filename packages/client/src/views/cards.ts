// Turns the list that a page has for a canvas into positioned cards.
import {create} from '../dom.js'

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export interface Card extends Box {
  id: string
  element: HTMLElement
  /** The elements that describe the edges from this card. They stay in it for screen readers. */
  edges: HTMLElement[]
}

/** Moves the content of a list's items into cards, in reading order. */
export function cardsIn(list: Element | null): Card[] {
  return [...(list?.children ?? [])].flatMap((item) => {
    const marker = item.querySelector<HTMLElement>(':scope > [data-card]')
    if (!marker) return []
    const {card: id = '', type = '', box = '', color, background = 'cover'} = marker.dataset
    const [x = 0, y = 0, width = 0, height = 0] = box.split(' ').map(Number)
    const inner = type === 'group' ? item.querySelector(':scope > ul') : null
    const edges = [...item.querySelectorAll<HTMLElement>(':scope > p > .blocklink-canvas-edge')]
    const label = item.querySelector(':scope > p > .blocklink-canvas-label')?.parentElement
    for (const part of [marker, inner, label]) part?.remove()

    const content = create('div', {class: 'blocklink-canvas-content'}, ...item.childNodes)
    const attributes = {
      class: 'blocklink-canvas-card',
      'data-type': type,
      'data-background': background
    }
    const element = create('div', attributes, ...(label?.childNodes ?? []), content)
    const picture = type === 'group' ? content.querySelector('img') : null
    if (picture) content.style.backgroundImage = `url("${picture.src}")`
    // Groups lie below the edges, and other cards above them.
    const layer = Number(id) + (type === 'group' ? 0 : 1_000_001)
    element.style.cssText = `left:${x}px;top:${y}px;width:${width}px;height:${height}px;z-index:${layer}`
    setColor(element, color)
    return [{id, x, y, width, height, element, edges}, ...cardsIn(inner)]
  })
}

/** A number is one of the six preset colours. */
export function setColor({style}: HTMLElement | SVGElement, color: string | undefined): void {
  if (color)
    style.setProperty(
      '--blocklink-canvas-color',
      color[0] === '#' ? color : `var(--blocklink-canvas-${color})`
    )
}

export function boundsOf(boxes: Box[]): Box {
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))]
  const right = Math.max(...boxes.map((box) => box.x + box.width))
  const bottom = Math.max(...boxes.map((box) => box.y + box.height))
  return {x, y, width: right - x, height: bottom - y}
}
