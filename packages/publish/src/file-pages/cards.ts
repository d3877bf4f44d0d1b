// The cards and edges of a canvas, as JSON Canvas 1.0 describes them. A value of the wrong type counts as missing.

type Json = Record<string, unknown>

export interface Card {
  id: string
  /** Its position in the file. Later cards are drawn above earlier ones. */
  index: number
  type: string
  box: [x: number, y: number, width: number, height: number]
  color: string | undefined
  /** The card as it is written. */
  data: Json
  /** For a group, the cards that lie in it. */
  children: Card[]
  edges: Array<{to: Card; data: Json}>
}

/** Lists cannot be nested without limit. */
const maxDepth = 8

export function textIn(data: Json, key: string): string | undefined {
  const value = data[key]
  return typeof value === 'string' && value.trim() ? value : undefined
}

/** Returns a preset's number or a hex colour. */
export function colorOf(data: Json): string | undefined {
  return /^(?:[1-6]|#[\da-f]{3,8})$/i.exec(String(data.color))?.[0]
}

/** Returns the cards that lie in no group, in reading order. */
export function readCards(canvas: unknown): Card[] {
  const listOf = (key: string): Json[] =>
    [Object(canvas)[key]].flat().filter((item) => typeof item === 'object' && item !== null)
  const cards = listOf('nodes').map((data, index): Card => {
    const number = (key: string, usual: number): number =>
      Number.isFinite(data[key]) ? Math.round(data[key] as number) : usual
    const box: Card['box'] = [
      number('x', 0),
      number('y', 0),
      Math.max(number('width', 250), 1),
      Math.max(number('height', 60), 1)
    ]
    return {
      id: String(data.id),
      index,
      type: String(data.type),
      box,
      color: colorOf(data),
      data,
      children: [],
      edges: []
    }
  })
  const byId = new Map(cards.map((card) => [card.id, card]))
  for (const data of listOf('edges')) {
    const to = byId.get(String(data.toNode))
    if (to) byId.get(String(data.fromNode))?.edges.push({to, data})
  }

  // Larger cards come first, so each group is in place before the cards that it contains.
  const top: Card[] = []
  const groups: Array<{group: Card; depth: number}> = []
  const isGroup = ({type}: Card): number => Number(type === 'group')
  for (const card of cards.toSorted(
    (left, right) => areaOf(right) - areaOf(left) || isGroup(right) - isGroup(left)
  )) {
    const {group, depth = 0} = groups.findLast((one) => contains(one.group, card)) ?? {}
    const siblings = group?.children ?? top
    siblings.push(card)
    if (card.type === 'group' && depth < maxDepth) groups.push({group: card, depth: depth + 1})
  }
  for (const list of [top, ...cards.map(({children}) => children)])
    list.sort(({box: left}, {box: right}) => left[1] - right[1] || left[0] - right[0])
  return top
}

function areaOf({box: [, , width, height]}: Card): number {
  return width * height
}

function contains(
  {box: [left, top, width, height]}: Card,
  {box: [x, y, across, down]}: Card
): boolean {
  return x >= left && y >= top && x + across <= left + width && y + down <= top + height
}
