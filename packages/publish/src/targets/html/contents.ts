import {encodeFragment, headingTitle} from '@blocklink/core/internal'
import {visibleText} from '@blocklink/markdown-it-syntax/internal'
import type {Token} from 'markdown-it'
import {withContentOpen} from 'markdown-it-blocklink/internal'
import {linkHtml} from '../../features/html.js'

/**
 * Renders a page's table of contents, from its two highest levels of headings below the title and outside quotes.
 * Returns `''` if there are fewer than two headings.
 */
export function contentsHtml(parsed: Token[]): string {
  const tokens = withContentOpen(parsed)
  const all = []
  let quotes = 0
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token
    if (token.type.startsWith('blockquote_')) quotes += token.nesting
    if (token.type !== 'heading_open' || quotes > 0) continue
    const id = token.attrGet('id')
    const text = id ? visibleText(withContentOpen(tokens[index + 1]?.children ?? [])) : ''
    all.push({
      depth: Number(token.tag[1]),
      url: `#${encodeFragment(String(id))}`,
      title: headingTitle(text).trim()
    })
  }
  const headings = all.filter(({title}) => title)
  const [top, second] = [...new Set(headings.map(({depth}) => depth))].sort()
  const items = headings
    .filter(({depth}) => depth === top || depth === second)
    .map(
      (heading) =>
        `<li${heading.depth === top ? '' : ' class="site-inner"'}>${linkHtml(heading)}</li>\n`
    )
  return items.length < 2
    ? ''
    : `<nav class="site-contents" aria-label="Contents"><details><summary>Contents</summary><ul>\n${items.join('')}</ul></details></nav>\n`
}
