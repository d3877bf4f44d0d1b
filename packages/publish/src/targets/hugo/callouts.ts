import {escapeHtml, escapeLineStart} from '@blocklink/core/internal'
import {calloutAttributes, headingAttributes} from '@blocklink/note/internal'
import {outermostCallouts} from '../../markdown/callouts.js'
import type {Draft} from '../../markdown/draft.js'

/**
 * Writes the outermost callouts as raw HTML around Markdown, with Obsidian's classes. `convert` does the same for their
 * content.
 */
export function writeCallouts(draft: Draft, convert: (markdown: string) => string): void {
  for (const callout of outermostCallouts(draft.outline)) {
    const {block, fold, depth, title, body} = callout
    const [tag, titleTag] = fold ? ['details', 'summary'] : ['div', 'div']
    const parts = [
      `<${tag}${written(calloutAttributes(callout))}><${titleTag} class="callout-title">`,
      depth > 0
        ? `<span${written(headingAttributes(callout))}>${title}</span>`
        : escapeLineStart(title),
      `</${titleTag}><div class="callout-content">`,
      convert(body)
        .replace(/^\s*\n/, '')
        .trimEnd(),
      `</div></${tag}>`
    ]
    draft.rewrite(block, parts.filter(Boolean).join('\n\n'))
  }
}

function written(attributes: Record<string, string>): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value ? ` ${name}="${escapeHtml(value)}"` : ` ${name}`))
    .join('')
}
