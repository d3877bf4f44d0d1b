import type {MarkdownIt, StateInline} from 'markdown-it'

/** Pandoc's rule, which Obsidian shares: `$5 and $6` is no formula. Nor does one run into code. */
export const inlineMath: RegExp =
  /\$\$(?:[^$\\]|\\[\s\S])+\$\$|\$(?![\s$])(?:[^$\\`]|\\[\s\S])+(?<!\s)\$(?!\d)/y

/** Read `$math$` as one token, in which nothing is a link. */
export function addMathRule(md: MarkdownIt): void {
  md.inline.ruler.after('escape', 'math', (state: StateInline, silent: boolean) => {
    if (state.src[state.pos] !== '$') return false
    inlineMath.lastIndex = state.pos
    const [match] = inlineMath.exec(state.src) ?? []
    if (!match || inlineMath.lastIndex > state.posMax) return false
    if (!silent) state.push('math_inline', '', 0).content = match.replace(/^\$+|\$+$/g, '')
    state.pos += match.length
    return true
  })
}
