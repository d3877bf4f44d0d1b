import type {MarkdownIt, StateInline} from 'markdown-it'

/** Pandoc's rule, which Obsidian shares: `$5 and $6` is no formula. Nor does one run into code. */
export const inlineMath: RegExp =
  /\$\$(?:[^$\\]|\\[\s\S]|\$(?!\$))+\$\$|\$(?![\s$])(?:[^$\\`]|\\[\s\S])+(?<!\s)\$(?!\d)/y

/** Ends the macros that publishing has put before a formula. TeX makes nothing of it. */
export const macrosEnd = '\\def\\blocklink{}'

/** Read `$math$` as one token, in which nothing is a link. Its TeX is `meta.tex`. */
export function addMathRule(md: MarkdownIt): void {
  md.inline.ruler.after('escape', 'math', (state: StateInline, silent: boolean) => {
    if (state.src[state.pos] !== '$') return false
    inlineMath.lastIndex = state.pos
    const [match] = inlineMath.exec(state.src) ?? []
    if (!match || inlineMath.lastIndex > state.posMax) return false
    if (!silent) {
      const token = state.push('math_inline', '', 0)
      token.markup = match[1] === '$' ? '$$' : '$'
      const tex = match.slice(token.markup.length, -token.markup.length)
      token.meta = {tex}
      // Slugs and search read the content, which is what the author wrote.
      token.content = tex.split(macrosEnd).at(-1) ?? ''
    }
    state.pos += match.length
    return true
  })
}
