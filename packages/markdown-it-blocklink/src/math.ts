import {idPattern} from '@blocklink/core/internal'
import {type MarkdownIt, pushMarker, type StateBlock} from '@blocklink/markdown-it-syntax/internal'

const name = 'blocklink_math'
/** The first `$$` after the opening one, if a marker follows it and ends the line. */
const markedEnd = new RegExp(
  String.raw`\$\$(?:[^$]|\$(?!\$))+\$\$([ \t]*\^(${idPattern})[ \t]*)$`,
  'my'
)

/**
 * Math plugins close a formula only at a `$$` that ends its line, so after `$$x$$ ^id` they swallow
 * the blocks below. This rule runs theirs with the marker hidden, and makes a paragraph of the marker.
 */
export function addMarkedMathRule(md: MarkdownIt): void {
  md.block.ruler.before('table', name, (state: StateBlock, line, end) => {
    const {src, bMarks, eMarks, tShift} = state
    const start = (bMarks[line] ?? 0) + (tShift[line] ?? 0)
    if (src[start] !== '$' || (state.sCount[line] ?? 0) - state.blkIndent >= 4) return false
    const rule = md.block.ruler.__rules__.find(
      (one) => one.enabled && /math/.test(one.name) && one.name !== name
    )
    markedEnd.lastIndex = start
    const [, marker = '', id] = (rule && markedEnd.exec(src)) || []
    if (!rule || !id) return false
    const last = eMarks.indexOf(markedEnd.lastIndex, line)
    if (last >= end) return false

    const lineEnd = eMarks[last] as number
    eMarks[last] = lineEnd - marker.length
    const isMath = rule.fn(state, line, last + 1, false)
    eMarks[last] = lineEnd
    if (isMath) pushMarker(state, id, last)
    return isMath
  })
}
