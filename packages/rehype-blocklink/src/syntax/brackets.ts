import type {Text} from 'hast'
import {type Node, type Parent, textOf} from '../nodes.js'
import type {TreeSource} from './source.js'

/** The offset in the source of each bracket in a text, by its index in the value. */
export function bracketsOf(node: Text, source: TreeSource): Map<number, number> | undefined {
  const {start, end} = node.position ?? {}
  return align([node], start?.offset, end?.offset, source)?.[0]
}

/** The brackets of each of some siblings. One without a position lies between those that have one. */
export function bracketsAmong(
  nodes: Node[],
  parent: Parent,
  source: TreeSource
): Array<Map<number, number>> | undefined {
  const result: Array<Map<number, number>> = []
  for (let from = 0, to = 1; from < nodes.length; from = to++) {
    const node = nodes[from] as Node
    let {start, end} = node.position ?? {}
    if (!node.position) {
      while (to < nodes.length && !nodes[to]?.position) to++
      start = nodes[from - 1]?.position?.end ?? parent.position?.start
      end = nodes[to]?.position?.start ?? parent.position?.end
    }
    const group = nodes.slice(from, to)
    const maps = group.some((node) => node.type === 'text' && /[[\]]/.test(node.value))
      ? align(group, start?.offset, end?.offset, source)
      : group.map(() => new Map<number, number>())
    if (!maps) return undefined
    for (const map of maps) result.push(map)
  }
  return result
}

function align(
  nodes: Node[],
  start: number | undefined,
  end: number | undefined,
  source: TreeSource
): Array<Map<number, number>> | undefined {
  if (start === undefined || end === undefined) return undefined
  const maps = source.alignBrackets(nodes.map(textOf), {start, end})
  return maps?.map((map, index) => (nodes[index]?.type === 'text' ? map : new Map()))
}
