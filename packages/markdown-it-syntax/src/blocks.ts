import type {BlockKind, IndexedBlock} from '@blocklink/core/internal'
import type {Token} from './markdown-it-types.js'

/** A block in markdown-it's flat list of tokens. */
export interface TokenBlock extends IndexedBlock {
  open: Token
  /** The same as `open` for a block of one token. */
  close: Token
  /** A paragraph's or heading's text. */
  inline: Token | undefined
}

const kinds = new Map<string, BlockKind>(
  Object.entries({
    paragraph_open: 'paragraph',
    heading_open: 'heading',
    bullet_list_open: 'list',
    ordered_list_open: 'list',
    list_item_open: 'item',
    alert_open: 'quote',
    table_open: 'table',
    fence: 'code',
    code_block: 'code',
    html_block: 'html',
    footnote_reference_open: 'footnote',
    front_matter: 'hidden',
    reference_definition: 'hidden'
  } as const)
)

/**
 * Links the tokens of the block pass into a tree, and returns its blocks in document order. `lines` is called only
 * if there is a footnote.
 */
export function readBlocks(tokens: Token[], lines: () => readonly string[]): TokenBlock[] {
  const blocks: TokenBlock[] = []
  let parent: TokenBlock | undefined
  let previous: TokenBlock | undefined

  for (const token of tokens) {
    if (parent?.kind === 'table' && token.type !== 'table_close') continue

    if (token.type === 'inline') {
      if (parent) parent.inline = token
    } else if (token.nesting < 0) {
      if (!parent) continue
      parent.close = token
      parent.end = Math.max(parent.end, previous?.end ?? 0)
      previous = parent
      parent = parent.parent
    } else {
      // A callout plugin may have renamed a quote, but it keeps its markup.
      const kind = kinds.get(token.type) ?? (token.markup === '>' ? 'quote' : 'other')
      let line = token.map ? token.map[0] + 1 : previous ? previous.end + 1 : (parent?.line ?? 1)
      if (kind === 'footnote') {
        while (lines()[line - 1]?.includes(`[^${token.meta?.label}]:`) === false) line++
      }
      const block: TokenBlock = {
        kind,
        line,
        end: token.map?.[1] ?? line,
        label: kind === 'footnote' || kind === 'hidden' ? labelOf(token) : undefined,
        open: token,
        close: token,
        inline: undefined,
        parent,
        previous,
        next: undefined,
        first: undefined
      }
      blocks.push(block)
      // A plugin may start a container's range below its title.
      if (parent && line < parent.line) parent.line = line
      if (previous) previous.next = block
      else if (parent) parent.first = block
      previous = token.nesting > 0 ? undefined : block
      if (token.nesting > 0) parent = block
    }
  }
  return blocks
}

function labelOf({meta}: Token): string | undefined {
  return typeof meta?.label === 'string' ? meta.label : undefined
}
