import {encodeFragment, headingTitle} from '@blocklink/core/internal'
import {visibleText} from '@blocklink/markdown-it-syntax/internal'
import type {Token} from 'markdown-it'
import {withContentOpen} from 'markdown-it-blocklink/internal'
import {linkHtml} from '../../features/html.js'

/** The list of a page's two highest levels of headings below its title; nothing if it has fewer than two. */
export function contentsHtml(parsed: Token[], hasTitleHeading: boolean): string {
  const tokens = withContentOpen(parsed)
  const headings = tokens
    .flatMap((token, index) => {
      const id = token.type === 'heading_open' ? token.attrGet('id') : undefined
      const title = id
        ? headingTitle(visibleText(withContentOpen(tokens[index + 1]?.children ?? []))).trim()
        : ''
      return token.type === 'heading_open'
        ? {depth: Number(token.tag[1]), url: `#${encodeFragment(String(id))}`, title}
        : []
    })
    .slice(Number(hasTitleHeading))
    .filter(({title}) => title)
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
