import type {MarkdownIt, Token} from '@blocklink/markdown-it-syntax/internal'
import {addMathBlockRule, addMathRule, isMathFence} from '@blocklink/note/internal'
import {formulaHtml} from '../math/render.js'

/** Renders `$x$` and `$$x$$` as MathML, which needs no script where it is read. */
export function addMath(md: MarkdownIt, mathJax: boolean): void {
  // The outline's own rules find the formulas, so that a page has the same links as its outline.
  md.use(addMathRule).use(addMathBlockRule)
  md.core.ruler.after('block', 'math_fence', ({tokens}) => {
    for (const token of tokens) if (isMathFence(token)) token.type = 'math_block'
  })

  const display = (tex: string, tag: string): string =>
    `<${tag} class="math-display">${formulaHtml(tex, true, mathJax)}</${tag}>`
  md.renderer.rules.math_block = (tokens, index) =>
    `${display((tokens[index] as Token).content, 'div')}\n`
  md.renderer.rules.math_inline = (tokens, index) => {
    const {markup, meta, content} = tokens[index] as Token
    const tex = String(meta?.tex ?? content)
    return markup === '$$' ? display(tex, 'span') : formulaHtml(tex, false, mathJax)
  }
}
