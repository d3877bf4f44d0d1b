import {trailingMarkers} from '@blocklink/core/internal'
import type {Nodes, Paragraph, Parent, RootContent, Table} from 'mdast'
import {withoutPrefixes} from './markers.js'

/**
 * A marker on the line under a table is a paragraph of its own. One of Quartz's parsers takes it
 * for a row, and the other joins it to the text below.
 */
export function endTables(parent: Parent, source: string): void {
  if (!parent.children.some(({type}) => type === 'table')) return
  parent.children = parent.children.flatMap((node, index, siblings): RootContent[] => {
    if (node.type === 'table') return cutRows(node, source)
    const above = siblings[index - 1]
    const touches = above?.position?.end.line === (node.position?.start.line ?? 0) - 1
    return node.type === 'paragraph' && above?.type === 'table' && touches
      ? cutLines(node, source)
      : [node]
  })
}

function cutRows(table: Table, source: string): RootContent[] {
  const end = table.children.findIndex((row, index) => index > 0 && isMarker(row, source))
  if (end < 0) return [table]
  const paragraphs = table.children.splice(end).map(
    ({children: cells, position}): Paragraph => ({
      type: 'paragraph',
      position,
      children: cells.flatMap(({children}, index) =>
        index > 0 && children.length > 0 ? [{type: 'text', value: ' | '}, ...children] : children
      )
    })
  )
  return [table, ...paragraphs]
}

function cutLines(paragraph: Paragraph, source: string): Paragraph[] {
  if (isMarker(paragraph, source)) return [paragraph]
  const {children, position} = paragraph
  const markers: Paragraph[] = []
  let at = 0
  for (let node = children[0]; node && isMarker(node, source); node = children[at]) {
    if (children[at + 1]?.type !== 'break') break
    markers.push({type: 'paragraph', children: [node], position: node.position})
    at += 2
  }
  children.splice(0, at)
  if (position) position.start = children[0]?.position?.start ?? position.start
  return [...markers, paragraph]
}

function isMarker({position}: Nodes, source: string): boolean {
  const text = position ? source.slice(position.start.offset, position.end.offset) : ''
  const {markers, end} = trailingMarkers(withoutPrefixes(text))
  return markers.length > 0 && end === 0
}
