import {inlineRanges, isMathFence, offsetsIn} from '@blocklink/note/internal'
import {formulaLine} from '@blocklink/obsidian/internal'
import type {Draft} from '../../markdown/draft.js'
import type {Shortcodes} from './shortcodes.js'

/** Renders math for the shortcode. With its default config, Hugo would parse TeX as Markdown. */
export function writeMath(draft: Draft, shortcodes: Shortcodes, mathJax: boolean): void {
  const {outline} = draft

  for (const block of outline.blocks) {
    if (block.open.type === 'math_block' || isMathFence(block.open))
      draft.rewrite(
        block,
        shortcodes.html(
          `<div class="math-display">${formulaLine(block.open.content, true, mathJax)}</div>`
        )
      )
  }
  for (const text of outline.texts.filter(({content}) => content.includes('$'))) {
    const {content} = text.inline
    const at = offsetsIn(outline, text)
    for (const {kind, start, end} of inlineRanges(content, outline.md, outline.env)) {
      if (kind !== 'math') continue
      const size = content[start + 1] === '$' ? 2 : 1
      const html = formulaLine(content.slice(start + size, end - size), size === 2, mathJax)
      draft.replace(
        {start: at(start), end: at(end - 1) + 1},
        shortcodes.inline(html, end - start === content.length)
      )
    }
  }
}
