import {trailingMarkers} from '@blocklink/core/internal'
import type {Nodes, Paragraph, Parent, Root, RootContent, Table, TableRow} from 'mdast'
import {type Leaves, leavesOf} from './leaves.js'
import {type Range, rangeOf, type Source} from './source.js'

/** How often a page is parsed again, at most, for tables that hide below one another. */
const maxRounds = 12

/**
 * A marker on the line under a table ends it, where GFM sees one more row. Make a paragraph of
 * each such line. If there were any, this gives the Markdown that parses into the new blocks.
 */
export function endTables(
  tree: Root,
  {tables}: Leaves,
  source: Source,
  parse: (markdown: string) => Root
): string | undefined {
  const markersOf = (table: Table): Range[] =>
    table.children.slice(1).flatMap((row) => markerOf(row, source) ?? [])
  const markersIn = (found: Leaves['tables']): Range[] =>
    [...found.values()].flat().flatMap(markersOf)
  if (markersIn(tables).length === 0) return undefined

  const goesOn = (table: Table): boolean =>
    table.children
      .slice(table.children.length - markersOf(table).length)
      .some((row) => !markerOf(row, source))

  if (![...tables.values()].flat().some(goesOn)) {
    for (const parent of tables.keys()) {
      parent.children = parent.children.flatMap((node): RootContent[] => {
        const markers = node.type === 'table' ? markersOf(node) : []
        return markers.length > 0 ? detach(node as Table, markers, source) : [node]
      })
    }
    return source.text
  }

  // The rows below such a line are other blocks, so the page is parsed again with an empty heading
  // there, which ends the table as well.
  const lines = new Map<number, Range>()
  let found = tables
  let masked = source.text
  for (let round = 0; round < maxRounds; round++) {
    const markers = [...found.values()]
      .flat()
      .flatMap((table) => firstRun(markersOf(table), source))
    if (markers.length === 0) break
    for (const marker of markers) lines.set(marker.start, marker)
    masked = source.text.replace(/\^[a-z\d-]+/gi, (marker, start) =>
      lines.has(start) ? '#'.padEnd(marker.length) : marker
    )
    tree.children = parse(masked).children
    found = leavesOf(tree).tables
  }
  restore(tree, lines, source)
  return masked
}

function markerOf(row: TableRow, source: Source): Range | undefined {
  const text = source.of(row)
  const start = rangeOf(row)?.start ?? 0
  const [marker] = /^\s*\^/.test(text) ? trailingMarkers(text).markers : []
  if (!marker?.ownLine) return undefined
  return {start: start + marker.index, end: start + marker.index + marker.id.length + 1}
}

/** The markers on consecutive lines from the first. Later ones may not be under a table at all. */
function firstRun(markers: Range[], source: Source): Range[] {
  const lines = markers.map((marker) => source.position(marker).start.line)
  return markers.filter((_, index) => lines[index] === (lines[0] as number) + index)
}

function detach(table: Table, markers: Range[], source: Source): RootContent[] {
  table.children = table.children.slice(0, -markers.length)
  const end = table.children.at(-1)?.position?.end
  if (table.position && end) table.position = {start: table.position.start, end}
  return [table, ...markers.map((marker) => paragraphOf(marker, source))]
}

function restore(parent: Parent, lines: Map<number, Range>, source: Source): void {
  parent.children = parent.children.map((node: Nodes) => {
    const marker = node.type === 'heading' && lines.get(rangeOf(node)?.start ?? -1)
    if (marker) return paragraphOf(marker, source)
    if ('children' in node) restore(node, lines, source)
    return node as RootContent
  })
}

function paragraphOf(marker: Range, source: Source): Paragraph {
  const position = source.position(marker)
  const value = source.text.slice(marker.start, marker.end)
  return {type: 'paragraph', children: [{type: 'text', value, position}], position}
}
