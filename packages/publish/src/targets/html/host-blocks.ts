import {escapeHtml} from '@blocklink/core/internal'
import {addContainerRule} from '@blocklink/note/internal'
import type {MarkdownIt, Token} from 'markdown-it'

/**
 * Read `:::` containers as the outline does, so that a marker inside one is a marker on the page too.
 * Nothing here knows what a container means, so the lines of its fences stay in sight.
 */
export function containers(md: MarkdownIt): void {
  md.use(addContainerRule)
  md.renderer.rules.host_block_open = md.renderer.rules.host_block_close = (tokens, index) => {
    const {content} = tokens[index] as Token
    // An element of MDX is left to the browser.
    if (!content.trimStart().startsWith(':')) return content
    return `<p>${escapeHtml(content.trim())}</p>\n`
  }
}
