import {continuationOf} from '@blocklink/core/internal'
import {isUnclosed, pipelessRow} from '@blocklink/note/internal'
import type {Draft} from './draft.js'

/** Spell out what a host would read as other blocks than the outline does, so that links land. */
export function keepBlocks(draft: Draft): void {
  const {outline} = draft
  const {blocks, lines, offsets, markdown} = outline
  const hasRows = pipelessRow.test(markdown)

  for (const block of blocks) {
    const {open, parent, inline} = block
    // The container's end closes this code, but only for a host that knows containers.
    if (
      open.type === 'fence' &&
      parent?.open.type === 'host_block_open' &&
      isUnclosed(block, outline)
    )
      draft.insert(offsets.lineEnd(block.end), `\n${continuationOf(lines, block)}${open.markup}`)

    // To GFM, a line such as `-:` makes a table of the paragraph.
    for (let line = block.line + 1; hasRows && inline && line <= block.end; line++) {
      const text = lines[line - 1] ?? ''
      if (pipelessRow.test(text)) draft.insert(offsets.lineStart(line) + text.search(/[-:]/), '\\')
    }
  }
}
