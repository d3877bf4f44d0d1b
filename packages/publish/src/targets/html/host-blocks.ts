import {escapeHtml} from '@blocklink/core/internal'
import {addContainerRule} from '@blocklink/note/internal'
import type {MarkdownIt, Token} from 'markdown-it'

/**
 * Parses `:::` containers as the outline does, so that a marker inside one is a marker on the page too. Containers have
 * no meaning in this target, so their fence lines stay visible.
 */
export function containers(md: MarkdownIt): void {
  md.use(addContainerRule)
  md.renderer.rules.host_block_open = md.renderer.rules.host_block_close = (tokens, index) => {
    const {content} = tokens[index] as Token
    // An MDX element is left to the browser.
    if (!content.trimStart().startsWith(':')) return content
    return `<p>${escapeHtml(content.trim())}</p>\n`
  }
}
