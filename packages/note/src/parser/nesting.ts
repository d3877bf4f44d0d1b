import type {MarkdownIt} from 'markdown-it'

/** markdown-it drops the rest of a note at level 100. A list takes two levels, and a quote one. */
const maxLevel = 98

/**
 * Make a paragraph of each line that is too deep for another list to open. The first such line of a
 * parse, counted from 1, is left in `env.tooDeepLine`.
 */
export function addNestingRule(md: MarkdownIt): void {
  md.block.ruler.before('table', 'blocklink_nesting', (state, line) => {
    if (state.level < maxLevel) return false
    const content = state.getLines(line, line + 1, state.blkIndent, false).trim()
    const map: [number, number] = [line, ++state.line]
    state.env.tooDeepLine ??= state.line
    state.push('paragraph_open', 'p', 1).map = map
    Object.assign(state.push('inline', '', 0), {content, map, children: []})
    state.push('paragraph_close', 'p', -1)
    return true
  })
}
