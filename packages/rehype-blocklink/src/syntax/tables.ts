import type {Point} from '@blocklink/core'
import {markerLine, splitWikilinks} from '@blocklink/core/internal'
import type {Element} from 'hast'
import type {MarkdownParser} from '../markdown.js'
import {
  childrenOf,
  isBlank,
  isTag,
  type Node,
  paragraphNode,
  setChildren,
  textOf,
  verbatim
} from '../nodes.js'
import {isOpaque} from '../tags.js'
import {asTyped} from './punctuation.js'
import type {TreeSource} from './source.js'

/** A marker right under a table has become a row. Cut it off, and return it and what follows. */
export function splitTable(table: Element, source: TreeSource, parser: MarkdownParser): Node[] {
  const body = childrenOf(table).findLast((node) => isTag(node, 'tbody'))
  if (!body || source.isRawHtml(table)) return []
  const rows = childrenOf(body).filter((node) => isTag(node, 'tr'))
  const inMarkdown = source.language === 'markdown' && rows.every((row) => row.position)

  // HTML cannot show which rows had no pipes, so there only the last ones count.
  const start = inMarkdown
    ? firstMarkerIn(rows, source)
    : rows.findLastIndex((row) => !isMarkerRow(row)) + 1
  const first = rows[start]
  if (!first) return []

  const kept = childrenOf(body).slice(0, childrenOf(body).indexOf(first))
  setChildren(body, kept)
  if (kept.every(isBlank))
    setChildren(
      table,
      childrenOf(table).filter((node) => node !== body)
    )

  if (!inMarkdown) return rows.slice(start).map(paragraphOf)

  const cut = rows.slice(start)
  const after = cut.findIndex((row, index) => index > 0 && !source.markerLineOf(row))
  if (after < 0) return cut.map(paragraphOf)
  const rest = cut.slice(after)
  const markdown = rest.map((row) => source.of(row)).join('\n')
  return [
    ...cut.slice(0, after).map(paragraphOf),
    ...parser.blocks(
      markdown,
      rest.map((row) => row.position?.start as Point)
    )
  ]
}

function firstMarkerIn(rows: Element[], source: TreeSource): number {
  const line = rows.findIndex((row) => source.markerLineOf(row))
  const last = (line < 0 ? rows.length : line) - 1
  const row = rows[last]
  return row && cellsOf(row).length > 1 && source.markerRowOf(row) ? last : line
}

function paragraphOf(row: Element): Element {
  return {...paragraphNode(cellsOf(row)[0]?.children ?? []), position: row.position}
}

function isMarkerRow(row: Element): boolean {
  const [[text, ...more] = [], ...others] = cellsOf(row).map(childrenOf)
  return (
    text?.type === 'text' &&
    !verbatim.has(text) &&
    markerLine(asTyped(text.value).trim()) !== undefined &&
    [...more, ...others.flat()].every(isBlank)
  )
}

function cellsOf(row: Element): Element[] {
  return childrenOf(row).filter((node) => isTag(node, 'td', 'th'))
}

/** The wikilinks that the cells of a row cut in two, each as it should have been written. */
export function cutWikilinks(row: Element): string[] {
  const spell = (node: Node): string =>
    verbatim.has(node) || (node.type === 'element' && isOpaque(node)) ? '' : textOf(node)
  const cells = cellsOf(row).map((cell) =>
    childrenOf(cell).map(spell).join('').replaceAll('|', '\\|')
  )
  return splitWikilinks(cells.join('|')).map(({fixed}) => fixed)
}
