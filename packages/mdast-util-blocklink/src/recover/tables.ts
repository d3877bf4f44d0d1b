import type {Range, Source} from '@blocklink/core/internal'
import type {Paragraph, RootContent, Table, TableRow} from 'mdast'

/** Ends a table at the first row that is only a marker. That row and the later ones become paragraphs. */
export function endTable(table: Table, source: Source): RootContent[] {
  const {children} = table
  const line = children.findIndex((row, index) => index > 0 && source.markerLineOf(row))
  const last = (line < 0 ? children.length : line) - 1
  const isWide = last > 0 && (table.align?.length ?? 0) > 1
  const inRow = isWide ? source.markerRowOf(children[last] as TableRow) : undefined
  const at = inRow ? last : line
  if (at < 0) return [table]
  const rows = children.slice(at)
  table.children = children.slice(0, at)
  const end = table.children.at(-1)?.position?.end
  if (table.position && end) table.position = {start: table.position.start, end}

  return [
    table,
    ...rows.map((row, index) => {
      const marker = (index === 0 && inRow) || source.markerLineOf(row)
      return marker ? markerParagraph(marker, source) : rowParagraph(row)
    })
  ]
}

/** A paragraph of the marker at a range, as it was written. */
export function markerParagraph(marker: Range, source: Source): Paragraph {
  const position = source.position(marker)
  const value = source.text.slice(marker.start, marker.end)
  return {type: 'paragraph', children: [{type: 'text', value, position}], position}
}

function rowParagraph({children: cells, position}: TableRow): Paragraph {
  return {
    type: 'paragraph',
    position,
    children: cells.flatMap(({children}, index) =>
      index > 0 && children.length > 0 ? [{type: 'text', value: ' | '}, ...children] : children
    )
  }
}
