import {escapeHtml, escapeLineStart} from '@blocklink/core/internal'
import {outermostCallouts} from '../../markdown/callouts.js'
import type {Draft} from '../../markdown/draft.js'

/**
 * Write the outermost callouts as raw HTML around Markdown, with the classes that Obsidian gives
 * them. `convert` does the same for what they hold.
 */
export function writeCallouts(draft: Draft, convert: (markdown: string) => string): void {
  for (const {block, type, fold, title, body} of outermostCallouts(draft.outline)) {
    const [tag, titleTag] = fold ? ['details', 'summary'] : ['div', 'div']
    const attributes = `data-callout="${escapeHtml(type.toLowerCase())}"${fold === '+' ? ' open' : ''}`
    const parts = [
      `<${tag} class="callout" ${attributes}><${titleTag} class="callout-title">`,
      escapeLineStart(title),
      `</${titleTag}><div class="callout-content">`,
      convert(body)
        .replace(/^\s*\n/, '')
        .trimEnd(),
      `</div></${tag}>`
    ]
    draft.rewrite(block, parts.filter(Boolean).join('\n\n'))
  }
}
