import {inlineRanges, isMathFence, offsetsIn} from '@blocklink/note/internal'
import type {Draft} from '../../markdown/draft.js'
import {formulaHtml} from '../../math/render.js'
import type {Shortcodes} from './shortcodes.js'

/** Render math for the shortcode. With its default config, Hugo would read TeX as Markdown. */
export function writeMath(draft: Draft, shortcodes: Shortcodes, mathJax: boolean): void {
  const {outline} = draft
  const htmlOf = (tex: string, isDisplay: boolean): string =>
    formulaHtml(tex, isDisplay, mathJax).replace(/\s*\n\s*/g, ' ')

  for (const block of outline.blocks) {
    if (block.open.type === 'math_block' || isMathFence(block.open))
      draft.rewrite(
        block,
        shortcodes.html(`<div class="math-display">${htmlOf(block.open.content, true)}</div>`)
      )
  }
  for (const text of outline.texts.filter(({content}) => content.includes('$'))) {
    const {content} = text.inline
    const at = offsetsIn(outline, text)
    for (const {kind, start, end} of inlineRanges(content, outline.md, outline.env)) {
      if (kind !== 'math') continue
      const size = content[start + 1] === '$' ? 2 : 1
      const html = htmlOf(content.slice(start + size, end - size), size === 2)
      draft.replace(
        {start: at(start), end: at(end - 1) + 1},
        shortcodes.inline(html, end - start === content.length)
      )
    }
  }
}
