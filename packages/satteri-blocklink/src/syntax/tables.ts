import {type Range, rangeOf, type Source, splice} from '@blocklink/core/internal'
import type {Nodes, Parent, Root, RootContent, Table} from 'mdast'
import {endTable, markerParagraph} from 'mdast-util-blocklink/internal'
import {type Leaves, leavesOf} from './leaves.js'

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
    table.children.slice(1).flatMap((row) => source.markerLineOf(row) ?? [])
  const markersIn = (found: Leaves['tables']): Range[] =>
    [...found.values()].flat().flatMap(markersOf)
  const endsInMarker = (table: Table): boolean =>
    source.markerRowOf(table.children.at(-1) ?? {}) !== undefined
  if (markersIn(tables).length === 0 && ![...tables.values()].flat().some(endsInMarker))
    return undefined

  const goesOn = (table: Table): boolean =>
    table.children
      .slice(table.children.length - markersOf(table).length)
      .some((row) => !source.markerLineOf(row))

  if (![...tables.values()].flat().some(goesOn)) {
    cutRows(tables, source)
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
    masked = splice(
      masked,
      markers.map((marker) => ({...marker, text: '#'.padEnd(marker.end - marker.start)}))
    )
    tree.children = parse(masked).children
    found = leavesOf(tree).tables
  }
  cutRows(found, source)
  restore(tree, lines, source)
  return masked
}

function cutRows(tables: Leaves['tables'], source: Source): void {
  for (const parent of tables.keys()) {
    parent.children = parent.children.flatMap((node) =>
      node.type === 'table' ? endTable(node, source) : node
    )
  }
}

/** The markers on consecutive lines from the first. Later ones may not be under a table at all. */
function firstRun(markers: Range[], source: Source): Range[] {
  const lines = markers.map((marker) => source.position(marker).start.line)
  return markers.filter((_, index) => lines[index] === (lines[0] as number) + index)
}

function restore(parent: Parent, lines: Map<number, Range>, source: Source): void {
  parent.children = parent.children.map((node: Nodes) => {
    const marker = node.type === 'heading' && lines.get(rangeOf(node)?.start ?? -1)
    if (marker) return markerParagraph(marker, source)
    if ('children' in node) restore(node, lines, source)
    return node as RootContent
  })
}
