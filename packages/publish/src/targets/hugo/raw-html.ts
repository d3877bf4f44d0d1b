import type {Range} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import {inlineRanges, offsetsIn, parserFor} from '@blocklink/note/internal'
import type {Draft} from '../../markdown/draft.js'
import type {Shortcodes} from './shortcodes.js'

/** Wraps all raw HTML in the shortcode. */
export function writeRawHtml(draft: Draft, shortcodes: Shortcodes): void {
  const {outline} = draft
  for (const block of outline.blocks)
    if (block.kind === 'html') writeBlock(draft, shortcodes, block)

  for (const text of outline.texts) {
    const {content} = text.inline
    if (!content.includes('<')) continue
    const at = offsetsIn(outline, text)
    for (const {start, end} of tagsIn(content)) {
      if (content.slice(Math.max(start - 2, 0), start) === '{{') {
        // `{{<name>}}` only looks like a tag.
        draft.replace({start: at(start), end: at(start + 1)}, '&lt;')
        continue
      }
      const html = shortcodes.inline(content.slice(start, end), end - start === content.length)
      draft.replace({start: at(start), end: at(end - 1) + 1}, html)
    }
  }
}

function writeBlock(draft: Draft, shortcodes: Shortcodes, block: TokenBlock): void {
  const html = block.open.content.trim()
  if (html === '<!--more-->' && !block.parent) draft.rewrite(block, shortcodes.divider())
  // Hugo would indent the later lines, and an embed's link is empty only without its line break.
  else draft.rewrite(block, shortcodes.html(html.replace('>\n</a></div>', '></a></div>')))
}

/** Returns the runs of HTML tags in inline Markdown. */
function tagsIn(content: string): Range[] {
  const runs: Range[] = []
  for (const {kind, start, end} of inlineRanges(content, parserFor('page.md'))) {
    if (kind !== 'html') continue
    const last = runs.at(-1)
    if (last?.end === start) last.end = end
    else runs.push({start, end})
  }
  return runs
}
