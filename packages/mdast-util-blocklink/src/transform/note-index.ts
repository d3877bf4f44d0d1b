import {
  definitionsIn,
  escapeHtml,
  type Heading,
  idsInHtml,
  type NoteIndex,
  splitLines
} from '@blocklink/core/internal'
import type {Heading as HeadingNode, Root} from 'mdast'
import type {MdxNode} from '../mdx/nodes.js'
import {takeAnchors} from './anchors.js'
import {Edits} from './edits.js'
import {headingOf} from './headings.js'
import {type NodeBlock, scanTree, type TreeScan} from './scan.js'

/** Reads a heading as a host does that makes its slug from another text than `headingOf`. */
export type HeadingReader = (node: HeadingNode) => Heading

/** Indexes the tree of a note. The tree is changed, and cannot be rendered afterwards. */
export function indexTree(tree: Root, markdown: string, readHeading?: HeadingReader): NoteIndex {
  const scan = scanTree(tree)
  const lines = splitLines(markdown)
  const anchors = takeAnchors(scan.marked, new Edits(), {lines})
  const blocks: NodeBlock[] = []

  /** `limit` is the last line that the siblings can have. A parser may end a block at the start of the next. */
  function visit(first: NodeBlock | undefined, limit: number): void {
    for (let block = first; block; block = block.next) {
      const {node, next, line} = block
      if (block.parent === scan.root) block.parent = undefined
      // A plugin's own nodes are on no line of the note.
      if (!node.position) block.line = block.end = block.previous?.end ?? block.parent?.line ?? 1
      else
        block.end = Math.max(line, Math.min(block.end, next?.node.position ? next.line - 1 : limit))
      if (node.type === 'definition' || node.type === 'footnoteDefinition')
        block.label = node.identifier
      blocks.push(block)
      if (block.kind === 'table') block.first = undefined
      visit(block.first, block.end)
    }
  }
  visit(scan.root.first, lines.length)

  return {
    lines,
    blocks,
    anchors,
    emptied: new Set(scan.marked.filter(({output}) => output?.length === 0)),
    headings: headingsIn(scan, lines, readHeading),
    definitions: definitionsIn(blocks),
    htmlIds: htmlIdsIn(scan),
    isRendered: scan.isRendered
  }
}

export function headingsIn(
  {headings, isRendered}: TreeScan,
  lines: readonly string[],
  readHeading: HeadingReader = headingOf
): Array<Heading & {block: NodeBlock}> {
  return headings.map((block) => {
    const node = block.node as HeadingNode
    const {start, end} = node.position ?? {}
    const written =
      start &&
      lines
        .slice(start.line - 1, end?.line)
        .join('\n')
        .slice(start.column - 1)
    const hasFootnote = node.children.some(({type}) => type === 'footnoteReference')
    return {...readHeading(node), written, hasFootnote, isUnrendered: !isRendered(block), block}
  })
}

export function htmlIdsIn({tags, isRendered}: TreeScan): string[] {
  const pieces = tags.map(([node, block]) => {
    if (!isRendered(block)) return ''
    if (node.type === 'html') return node.value
    const {name: tag, attributes = []} = node as MdxNode
    const written = attributes.map(({name, value}) =>
      typeof value === 'string' && name ? ` ${name}="${escapeHtml(value)}"` : ''
    )
    return `<${tag === 'a' ? tag : 'span'}${written.join('')}>`
  })
  return idsInHtml(pieces.join(''))
}
