import {type Anchor, type Block, type LinkRequest, splitWikilinks} from '@blocklink/core/internal'
import {rowsOfLostTables} from './lost-tables.js'
import type {Outline} from './outline.js'

/** The anchors and links that an engine would find in a note or an excerpt. It holds no blocks, to save memory. */
export interface Contents {
  anchors: Anchor[]
  links: LinkRequest[]
  /** The lines of the table rows that cut a wikilink in two. */
  rows: number[]
  /** The code and HTML blocks that contain link syntax. A host's own syntax may render them as Markdown. */
  opaque?: string[]
}

/** A placeholder for the block that an anchor names. */
const someBlock: Block = {
  kind: 'other',
  line: 0,
  parent: undefined,
  previous: undefined,
  next: undefined
}

export function contentsOf(outline: Outline): Contents {
  const bare = ({id, line, column, rank, block, duplicateOf}: Anchor): Anchor => ({
    id,
    line,
    column,
    rank,
    block: block && someBlock,
    duplicateOf: duplicateOf && bare(duplicateOf)
  })
  return {
    anchors: outline.anchors.filter(({block}) => !block || outline.isRendered(block)).map(bare),
    links: outline.links,
    opaque: outline.blocks.flatMap(({kind, open: {content}}) =>
      (kind === 'code' || kind === 'html') && /\[\[|\]\(/.test(content) ? content : []
    ),
    rows: [...outline.rows, ...rowsOfLostTables(outline)].filter(
      (line) => splitWikilinks(outline.lines[line - 1] ?? '').length > 0
    )
  }
}
