import {isMathFence} from '@blocklink/note/internal'
import {formulaLine} from '@blocklink/obsidian/internal'
import type {Draft} from '../../markdown/draft.js'

/** Renders `$$` blocks and `math` fences. */
export function writeMathBlocks(draft: Draft, mathJax: boolean): void {
  const {blocks} = draft.outline
  for (const block of blocks) {
    const {type, content} = block.open
    const isMath = type === 'math_block' || isMathFence(block.open)
    if (isMath) draft.rewrite(block, `<div>${formulaLine(content, true, mathJax)}</div>`)
  }
}

/** Returns `$x$` or `$$x$$` as HTML that is safe inside Markdown, which is still parsed between its tags. */
export function inlineMathHtml(source: string, mathJax: boolean): string {
  const size = source.startsWith('$$') ? 2 : 1
  return formulaLine(source.slice(size, -size), size === 2, mathJax)
    .replace(/<[^>]*>|&#?\w+;|[!-~]/g, (part) =>
      /^[^a-z\d]$/i.test(part) ? `&#${part.charCodeAt(0)};` : part
    )
    .replaceAll('|', '&#124;')
}
