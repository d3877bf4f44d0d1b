import {addMathBlockRule, addMathRule} from '@blocklink/note/internal'
import type {MarkdownIt, Token} from 'markdown-it'
import {formula} from '../formula.js'

/** Render `$x$` and `$$x$$` as MathML, which needs no script where it is read. */
export function math(md: MarkdownIt): void {
  // The outline's own rules say where math is, so a page has just the links that the JSON has.
  md.use(addMathRule).use(addMathBlockRule)
  md.renderer.rules.math_inline = (tokens, index) => render(tokens[index] as Token, 'span')
  md.renderer.rules.math_block = (tokens, index) => `${render(tokens[index] as Token, 'div')}\n`
}

function render({content, markup}: Token, tag: string): string {
  const displayMode = markup === '$$'
  const html = formula(content, displayMode)
  return displayMode ? `<${tag} class="math-display">${html}</${tag}>` : html
}
