import type {Source} from '@blocklink/core/internal'
import type {Paragraph, Parent, RootContent} from 'mdast'
import {endTable} from 'mdast-util-blocklink/internal'

/**
 * Makes a marker on the line under a table a paragraph of its own. One of Quartz's parsers treats it as a row, and the
 * other joins it to the text below.
 */
export function endTables(parent: Parent, source: Source): void {
  if (!parent.children.some(({type}) => type === 'table')) return
  parent.children = parent.children.flatMap((node, index, siblings): RootContent[] => {
    if (node.type === 'table') return endTable(node, source)
    const above = siblings[index - 1]
    const touches = above?.position?.end.line === (node.position?.start.line ?? 0) - 1
    return node.type === 'paragraph' && above?.type === 'table' && touches
      ? cutLines(node, source)
      : [node]
  })
}

function cutLines(paragraph: Paragraph, source: Source): Paragraph[] {
  const {children, position} = paragraph
  // A later marker may be on a lazy line, which can be detected only while they are one paragraph.
  if (children.every((node) => node.type === 'break' || source.markerLineOf(node)))
    return [paragraph]
  const markers: Paragraph[] = []
  let at = 0
  for (let node = children[0]; node && source.markerLineOf(node); node = children[at]) {
    if (children[at + 1]?.type !== 'break') break
    markers.push({type: 'paragraph', children: [node], position: node.position})
    at += 2
  }
  children.splice(0, at)
  if (position) position.start = children[0]?.position?.start ?? position.start
  return [...markers, paragraph]
}
