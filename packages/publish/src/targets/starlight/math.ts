import type {Draft} from '../../markdown/draft.js'
import {formula} from '../formula.js'

/** Render `$$` blocks and `math` fences. */
export function writeMathBlocks(draft: Draft): void {
  const {blocks} = draft.outline
  for (const block of blocks) {
    const {type, info, content} = block.open
    const isMath = type === 'math_block' || (type === 'fence' && info.trim() === 'math')
    if (isMath) draft.rewrite(block, `<div>${mathml(content, true)}</div>`)
  }
}

/** `$x$` or `$$x$$` as HTML that can stand amid Markdown, which is still read between its tags. */
export function inlineMathHtml(source: string): string {
  const size = source.startsWith('$$') ? 2 : 1
  return mathml(source.slice(size, -size), size === 2)
    .replace(/<[^>]*>|&#?\w+;|[!-~]/g, (part) =>
      /^[^a-z\d]$/i.test(part) ? `&#${part.charCodeAt(0)};` : part
    )
    .replaceAll('|', '&#124;')
}

function mathml(tex: string, displayMode: boolean): string {
  return formula(tex, displayMode).replace(/\s*\n\s*/g, ' ')
}
