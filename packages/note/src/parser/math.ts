import type {MarkdownIt, StateInline} from 'markdown-it'

/** Pandoc's rule, which Obsidian shares: `$5 and $6` is no formula. Nor does one run into code. */
const inlineMath = /\$\$(?:[^$\\]|\\[\s\S])+\$\$|\$(?![\s$])(?:[^$\\`]|\\[\s\S])+(?<!\s)\$(?!\d)/y

/** Read `$math$` as one token, in which nothing is a link. */
export function addMathRule(md: MarkdownIt): void {
  md.inline.ruler.after('escape', 'math', (state: StateInline, silent: boolean) => {
    if (state.src[state.pos] !== '$') return false
    inlineMath.lastIndex = state.pos
    const [match] = inlineMath.exec(state.src) ?? []
    if (!match || inlineMath.lastIndex > state.posMax) return false
    if (!silent) {
      const token = state.push('math_inline', '', 0)
      token.markup = match[1] === '$' ? '$$' : '$'
      token.content = match.slice(token.markup.length, -token.markup.length)
    }
    state.pos += match.length
    return true
  })
}
