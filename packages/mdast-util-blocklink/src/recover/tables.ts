import type {Range, Source} from '@blocklink/core/internal'
import type {Paragraph, RootContent, Table, TableRow} from 'mdast'

/** End a table at the first row that is only a marker. That row and the later ones become paragraphs. */
export function endTable(table: Table, source: Source): RootContent[] {
  const at = table.children.findIndex((row, index) => index > 0 && source.markerLineOf(row))
  if (at < 0) return [table]
  const rows = table.children.slice(at)
  table.children = table.children.slice(0, at)
  const end = table.children.at(-1)?.position?.end
  if (table.position && end) table.position = {start: table.position.start, end}

  return [
    table,
    ...rows.map((row) => {
      const marker = source.markerLineOf(row)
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
