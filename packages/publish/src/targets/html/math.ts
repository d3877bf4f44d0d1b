import {parserFor} from '@blocklink/note/internal'
import type {MarkdownIt, Token} from 'markdown-it'
import {formula} from '../formula.js'

/** Render `$x$` and `$$x$$` as MathML, which needs no script where it is read. */
export function math(md: MarkdownIt): void {
  // The outline's own rules say where math is, so a page has just the links that the JSON has.
  const outline = parserFor('', {math: true})
  const inline = ruleOf(outline.inline.ruler.__rules__, 'math')
  const fence = ruleOf(outline.block.ruler.__rules__, 'host_fence')

  md.inline.ruler.after('escape', 'math', (state, silent) => {
    const start = state.pos
    if (!inline.fn(state, silent)) return false
    if (!silent) {
      const token = state.tokens.at(-1) as Token
      token.markup = state.src[start + 1] === '$' ? '$$' : '$'
      token.content = state.src.slice(start + token.markup.length, state.pos - token.markup.length)
    }
    return true
  })
  md.block.ruler.before(
    'fence',
    'math',
    (state, line, end, silent) => {
      const first = state.src[(state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0)]
      if (first !== '$' || !fence.fn(state, line, end, silent)) return false
      if (silent) return true
      state.tokens.length -= 2
      const token = state.push('math_block', '', 0)
      token.map = [line, state.line]
      token.markup = '$$'
      token.content = state.getLines(line, state.line - 1, 0, false).replace(/^\s*\$+/, '')
      return true
    },
    {alt: fence.alt}
  )
  md.renderer.rules.math_inline = (tokens, index) => render(tokens[index] as Token, 'span')
  md.renderer.rules.math_block = (tokens, index) => `${render(tokens[index] as Token, 'div')}\n`
}

function ruleOf<Rule extends {name: string}>(rules: Rule[], name: string): Rule {
  return rules.find((rule) => rule.name === name) as Rule
}

function render({content, markup}: Token, tag: string): string {
  const displayMode = markup === '$$'
  const html = formula(content, displayMode)
  return displayMode ? `<${tag} class="math-display">${html}</${tag}>` : html
}
