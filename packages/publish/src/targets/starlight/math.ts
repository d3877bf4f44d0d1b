import {escapeHtml} from '@blocklink/core/internal'
import temml from 'temml'
import type {Draft} from '../../markdown/draft.js'

/** Render `$$` blocks and `math` fences. */
export function writeMathBlocks(draft: Draft): void {
  const {blocks, markdown} = draft.outline
  for (const block of blocks) {
    const {type, info, content} = block.open
    const range = draft.rangeOf(block)
    let tex = type === 'fence' && info.trim() === 'math' ? content : undefined
    if (type === 'host_block_open' && /^\s*\$/.test(markdown.slice(range.start, range.end)))
      tex = draft.readText(block, range).replace(/^\s*\$+|\$+\s*$/g, '')
    if (tex !== undefined) draft.rewrite(block, `<div>${mathml(tex, true)}</div>`)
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

/** Browsers show MathML by themselves, so the site needs no script or font. */
function mathml(tex: string, displayMode: boolean): string {
  const html = (): string => {
    try {
      return temml.renderToString(tex, {displayMode, throwOnError: true})
    } catch (error) {
      const cause = escapeHtml((error as Error).message.trim())
      return `<code class="math-error" title="${cause}">${escapeHtml(tex.trim())}</code>`
    }
  }
  return html().replace(/\s*\n\s*/g, ' ')
}
