import type {Nodes} from 'mdast'

/** The number of blank lines between two siblings, if both have a position. */
export function gapBetween(left: Nodes, right: Nodes): number | undefined {
  // Inside a quote, a list's position takes in the blank lines after it.
  let last = left
  while (last.type === 'list' || last.type === 'listItem') {
    const child: Nodes | undefined = last.children.at(-1)
    if (!child) break
    last = child
  }
  const end = last.position?.[last.type === 'listItem' ? 'start' : 'end'].line
  return end && right.position && right.position.start.line - end - 1
}
