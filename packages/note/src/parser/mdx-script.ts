import type {MarkdownIt, StateInline} from 'markdown-it'

/** Braces, nested up to three deep. */
const expression = /\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}/y

/** Read MDX's JavaScript as plain text: `[[1]]` is an array there. */
export function addScriptRule(md: MarkdownIt): void {
  md.inline.ruler.before('text', 'script', (state: StateInline, silent: boolean) => {
    const {src, pos, posMax} = state
    expression.lastIndex = pos
    const isModule = pos === 0 && /^(?:im|ex)port /.test(src)
    const end = isModule ? posMax : expression.test(src) ? expression.lastIndex : pos
    if (end === pos || end > posMax) return false
    if (!silent) state.pending += src.slice(pos, end)
    state.pos = end
    return true
  })
}
