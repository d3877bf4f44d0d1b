import {carrierElement, elementToHtml, headingIds, isVisible} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import type {Draft} from '../../markdown/draft.js'
import {headingAsHtml} from '../../markdown/headings.js'
import type {Page} from '../../types.js'

const anchors = /(?: ?<span id="[^"]*"><\/span>)+$/
/** Matches a footnote reference or a reference link, which work only in Markdown. */
const needsDefinition = /\[\^|\]\[/

/**
 * Writes each heading's id explicitly, since Hugo makes its slugs from the source including its markup. Moves anchors
 * to the line above, since the table of contents would repeat them. Removes the title, which the site's layout shows.
 */
export function writeHeadings(draft: Draft, page: Page): void {
  const {headings, blocks} = draft.outline
  const parts = headings.map(({block, depth, text}) => {
    const written = draft.readText(block, draft.textRange(block))
    const carried = [...(anchors.exec(written)?.[0].matchAll(/id="([^"]*)"/g) ?? [])].map(
      ([, id = '']) => id
    )
    return {
      block,
      depth,
      text,
      content: written.replace(anchors, ''),
      id: carried.find((id) => id[0] !== '^'),
      named: carried.filter((id) => id[0] === '^')
    }
  })
  const ids = headingIds(parts, {})
  const title = page.hasTitleHeading ? blocks.find((block) => isTitle(block)) : undefined

  for (const [index, {block, depth, text, content, named}] of parts.entries()) {
    const id = ids[index] ?? ''
    const isRepeat =
      text.replace(/\s+/g, ' ').trim() === page.title &&
      !content.includes('](') &&
      !needsDefinition.test(content)
    if (block === title && isRepeat) {
      const spans = [id, ...named].filter(Boolean).map((name) => tagFor('span', name))
      draft.rewrite(block, spans.length > 0 ? `<div>${spans.join('')}</div>` : '')
      continue
    }
    const level = block === title ? 2 : depth
    const attribute = /^[\p{L}\p{M}\p{N}_-]+$/u.test(id) ? `{#${id}}` : `{id=${JSON.stringify(id)}}`
    // Hugo would leave the placeholder of a tag's shortcode in the table of contents.
    const hasTag =
      content.includes('<') &&
      !needsDefinition.test(content) &&
      draft.outline.parseInline(content).some(({type}) => type === 'html_inline')
    const line = hasTag
      ? headingAsHtml(level, id, content)
      : `${'#'.repeat(level)} ${content.replace(/\\?\n/g, ' ')}${id && ` ${attribute}`}`
    const above = named.map((name) => `${tagFor('before', name)}\n\n`).join('')
    if (above || hasTag) draft.rewrite(block, above + line)
    else draft.replace(draft.rangeOf(block), line)
  }
}

function isTitle(block: TokenBlock): boolean {
  return isVisible(block) && block.kind === 'heading' && block.open.tag === 'h1'
}

function tagFor(carrier: 'span' | 'before', id: string): string {
  return elementToHtml(carrierElement(carrier, id))
}
