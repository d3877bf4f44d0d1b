// The extent of blocks that hosts add to Markdown: `$$` math, `:::` containers and MDX elements.
// An outline needs no more of them than where they end, and only closed ones count.
import type {MarkdownIt, StateBlock} from 'markdown-it'

const interrupts = {alt: ['paragraph', 'reference', 'blockquote', 'list']}

/** For each parse, the searches for a closing fence that failed, and the line that they reached. */
const unclosed = new WeakMap<StateBlock, Map<string, number>>()

export function addFenceRules(md: MarkdownIt): void {
  md.block.ruler.before('fence', 'host_fence', hostFence, interrupts)
}

export function addJsxRule(md: MarkdownIt): void {
  md.block.ruler.before('table', 'jsx', jsx, interrupts)
}

function hostFence(state: StateBlock, line: number, end: number, silent: boolean): boolean {
  const first = state.src[(state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0)]
  if ((first !== '$' && first !== ':') || (state.sCount[line] ?? 0) - state.blkIndent >= 4)
    return false
  const [, math, colons] = /^(?:(\${2,})[^$]*$|(:{3,}) *[a-z])/i.exec(textOf(state, line)) ?? []
  const fence = math ?? colons
  if (!fence) return false

  const failures = unclosed.get(state) ?? new Map<string, number>()
  const key = `${fence} ${state.blkIndent} ${end}`
  if (line < (failures.get(key) ?? 0)) return false
  const close = search(
    state,
    line + 1,
    end,
    (text) => text.startsWith(fence) && /^(.)\1*$/.test(text)
  )
  if (!close.found) {
    unclosed.set(state, failures.set(key, close.line))
    return false
  }
  if (!silent) pushBlock(state, line, math ? close.line : line + 1, close.line)
  return true
}

function jsx(state: StateBlock, line: number, end: number, silent: boolean): boolean {
  const name = /^<([A-Za-z][\w.]*)(?:[\s>]|\/>|$)/.exec(textOf(state, line))?.[1]
  if (!name) return false
  const tagEnd = search(state, line, end, (text) => /(?<!=)>/.test(text))
  const tag = textOf(state, tagEnd.line)
  if (!tagEnd.found || !tag.endsWith('>') || tag.includes(`</${name}>`)) return false

  let depth = 1
  const close = tag.endsWith('/>')
    ? tagEnd
    : search(state, tagEnd.line + 1, end, (text) => {
        if (text.split(/[\s>]/, 1)[0] === `<${name}` && !text.endsWith('/>')) depth++
        return text.endsWith(`</${name}>`) && --depth === 0
      })
  if (close.found && !silent) pushBlock(state, line, tagEnd.line + 1, close.line)
  return close.found
}

function textOf(state: StateBlock, line: number): string {
  return state.src.slice(state.bMarks[line], state.eMarks[line]).trim()
}

/** Find the first line that passes, without leaving the current container. */
function search(
  state: StateBlock,
  start: number,
  end: number,
  test: (text: string) => boolean
): {found: boolean; line: number} {
  let line = start
  for (; line < end; line++) {
    if (state.isEmpty(line)) continue
    if ((state.sCount[line] ?? 0) < state.blkIndent) break
    if (test(textOf(state, line))) return {found: true, line}
  }
  return {found: false, line}
}

/** Add a block from `start` to `close`, whose lines from `content` on are Markdown. */
function pushBlock(state: StateBlock, start: number, content: number, close: number): void {
  const {lineMax, blkIndent} = state
  const open = state.push('host_block_open', '', 1)
  open.map = [start, close + 1]
  if (content < close) {
    state.lineMax = close
    // Content is often indented as a whole, which means nothing there.
    let indent = Infinity
    for (let line = content; line < close; line++) {
      if (!state.isEmpty(line)) indent = Math.min(indent, state.sCount[line] ?? 0)
    }
    if (!state.md.options.html && indent !== Infinity) state.blkIndent = indent
    state.md.block.tokenize(state, content, close)
    Object.assign(state, {lineMax, blkIndent})
  }
  state.push('host_block_close', '', -1)
  state.line = close + 1
}
