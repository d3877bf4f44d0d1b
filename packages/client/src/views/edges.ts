import {create} from '../dom.js'
import {type Box, type Card, setColor} from './cards.js'

type Point = [x: number, y: number]

/** The direction in which an edge leaves each side of a card. */
const directions: Record<string, Point> = {
  top: [0, -1],
  right: [1, 0],
  bottom: [0, 1],
  left: [-1, 0]
}
const arrowLength = 14

/** Returns a drawing of the edges between some cards, and the labels of those edges. */
export function drawEdges(cards: Card[]): Element[] {
  const byId = new Map(cards.map((card) => [card.id, card]))
  const drawing = svg('svg', {class: 'blocklink-canvas-edges', 'aria-hidden': 'true'})
  const labels: HTMLElement[] = []
  for (const from of cards) {
    for (const edge of from.edges) {
      const {to: id = '', fromSide, toSide, arrows = '', color} = edge.dataset
      const to = byId.get(id)
      if (!to) continue
      const [start, end] = [anchorOf(from, to, fromSide), anchorOf(to, from, toSide)]
      const reach = Math.min(
        Math.max(Math.hypot(start.at[0] - end.at[0], start.at[1] - end.at[1]) / 2, 30),
        150
      )
      const [first, last] = [
        start.out(arrows.includes('start') ? arrowLength : 0),
        end.out(arrows.includes('end') ? arrowLength : 0)
      ]
      const [second, third] = [start.out(reach), end.out(reach)]
      const group = svg('g', {})
      group.append(svg('path', {d: `M${first}C${second} ${third} ${last}`}))
      for (const [name, anchor] of Object.entries({start, end}))
        if (arrows.includes(name))
          group.append(
            svg('polygon', {
              points: `${anchor.at} ${anchor.out(arrowLength, 7)} ${anchor.out(arrowLength, -7)}`
            })
          )
      setColor(group, color)
      drawing.append(group)

      const words = edge.querySelector('em')?.textContent
      if (!words) continue
      const middle = (axis: 0 | 1): number =>
        (first[axis] + 3 * second[axis] + 3 * third[axis] + last[axis]) / 8
      const label = create(
        'span',
        {class: 'blocklink-canvas-edge-label', 'aria-hidden': 'true'},
        words
      )
      label.style.cssText = `left:${middle(0)}px;top:${middle(1)}px`
      labels.push(label)
    }
  }
  return [drawing, ...labels]
}

/** Returns the middle of a card's side, which by default faces the other card. `out` goes away from the card. */
function anchorOf(
  box: Box,
  other: Box,
  side = facing(box, other)
): {at: Point; out(far: number, aside?: number): Point} {
  const [right, down] = directions[side] ?? [1, 0]
  const [x, y] = [box.x + (box.width * (1 + right)) / 2, box.y + (box.height * (1 + down)) / 2]
  return {
    at: [x, y],
    out: (far, aside = 0) => [x + right * far + down * aside, y + down * far + right * aside]
  }
}

function facing(box: Box, other: Box): string {
  const across = other.x + other.width / 2 - box.x - box.width / 2
  const down = other.y + other.height / 2 - box.y - box.height / 2
  if (Math.abs(across) / (box.width + other.width) > Math.abs(down) / (box.height + other.height))
    return across > 0 ? 'right' : 'left'
  return down > 0 ? 'bottom' : 'top'
}

function svg(tag: string, attributes: Record<string, string>): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag)
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value)
  return element
}
