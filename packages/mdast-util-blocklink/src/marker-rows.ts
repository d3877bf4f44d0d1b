// Prettier turns a marker right under a table into a row of one cell. Only the finished tree shows whether that
// row is the last, so the tokenizer cannot decide.
import {ensure} from '@blocklink/core/internal'
import type {Paragraph, Parent, Root, Table, TableCell, TableRow} from 'mdast'

/** For each tree, the cells that end in a marker, with their ancestors. */
const cells = new WeakMap<object, Array<[[Parent, Table, TableRow, TableCell], string]>>()

/** Remembers the open cell of a tree that is being built. */
export function noteMarkerCell(stack: object[], marker: string): void {
  ensure(cells, stack[0] as object, () => []).push([stack.slice(-4) as never, marker])
}

/** Replaces each last row that has only a marker, and fewer cells than the header, with a paragraph. */
export function takeMarkerRows(tree: Root): undefined {
  for (const [[parent, table, row, cell], marker] of cells.get(tree) ?? []) {
    const rows = table.children
    const [text, other] = cell.children
    const isShort = row.children.length === 1 && (rows[0]?.children.length ?? 0) > 1
    const isLast = row.position?.end.line === table.position?.end.line
    if (!isShort || !isLast || other || text?.type !== 'text' || text.value !== marker) continue
    const {position} = text
    const anchor = {
      type: 'blockAnchor',
      id: marker.slice(1),
      value: '',
      ownLine: true,
      position
    } as const
    const paragraph: Paragraph = {type: 'paragraph', children: [anchor], position}
    rows.pop()
    parent.children.splice(parent.children.indexOf(table) + 1, 0, paragraph)
    Object.assign(table.position ?? {}, {end: rows.at(-1)?.position?.end})
  }
}
