// The extent of blocks that hosts add to Markdown: `$$` math, `:::` containers and MDX elements.
// An outline needs no more of them than where they end, and only closed ones count.
import type {MarkdownIt, StateBlock} from 'markdown-it'

const interrupts = {alt: ['paragraph', 'reference', 'blockquote', 'list']}

/** For each parse, the searches for a closing fence that failed, and the line that they reached. */
const unclosed = new WeakMap<StateBlock, Map<string, number>>()

const readsMdx = new WeakSet<MarkdownIt>()

/** Read `$$` blocks, as `math_block` tokens whose content is TeX. */
export function addMathBlockRule(md: MarkdownIt): void {
  md.block.ruler.before('fence', 'math_block', mathBlock, interrupts)
}

/** Read `:::name` blocks, as `host_block_open` and `host_block_close` around their content. */
export function addContainerRule(md: MarkdownIt): void {
  md.block.ruler.before('fence', 'container', container, interrupts)
}

/** Read MDX's elements that hold blocks, as the same tokens as a container. */
export function addJsxRule(md: MarkdownIt): void {
  readsMdx.add(md)
  md.block.ruler.before('table', 'jsx', jsx, interrupts)
}

function mathBlock(state: StateBlock, line: number, end: number, silent: boolean): boolean {
  const fence = startsWith(state, line, '$') && /^(\${2,})[^$]*$/.exec(textOf(state, line))?.[1]
  if (!fence) return false
  // A formula that is indented less than the item above ends that item, and so may its other lines.
  const {blkIndent} = state
  state.blkIndent = Math.min(blkIndent, Math.max(state.sCount[line] ?? 0, 0))
  const close = closingLine(state, fence, line, end)
  state.blkIndent = blkIndent
  if (close === undefined || silent) return close !== undefined
  const token = state.push('math_block', '', 0)
  token.map = [line, close + 1]
  token.markup = '$$'
  token.content = state.getLines(line, close, state.blkIndent, false).replace(/^\s*\$+/, '')
  state.line = close + 1
  return true
}

function container(state: StateBlock, line: number, end: number, silent: boolean): boolean {
  const fence = startsWith(state, line, ':') && /^(:{3,}) *[a-z]/i.exec(textOf(state, line))?.[1]
  const close = fence ? closingLine(state, fence, line, end) : undefined
  if (close !== undefined && !silent) pushBlock(state, line, line + 1, close)
  return close !== undefined
}

function startsWith(state: StateBlock, line: number, character: string): boolean {
  const first = state.src[startOf(state, line)]
  return first === character && (state.sCount[line] ?? 0) - state.blkIndent < 4
}

/** The line that closes a fence: one of the same character, and at least as long. */
function closingLine(
  state: StateBlock,
  fence: string,
  line: number,
  end: number
): number | undefined {
  const failures = unclosed.get(state) ?? new Map<string, number>()
  const key = `${fence} ${state.blkIndent} ${end}`
  if (line < (failures.get(key) ?? 0)) return undefined
  const closes = (text: string): boolean => text.startsWith(fence) && /^(.)\1*$/.test(text)
  const close = search(state, line + 1, end, closes)
  if (close.found) return close.line
  unclosed.set(state, failures.set(key, close.line))
  return undefined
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

/** Where a line's text starts. On an item's first line, that is behind its bullet. */
function startOf({bMarks, tShift}: StateBlock, line: number): number {
  return (bMarks[line] ?? 0) + (tShift[line] ?? 0)
}

function textOf(state: StateBlock, line: number): string {
  return state.src.slice(startOf(state, line), state.eMarks[line]).trim()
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

/**
 * Add a block from `start` to `close`, whose lines from `content` on are Markdown. Its two tokens
 * hold the lines that open and close it.
 */
function pushBlock(state: StateBlock, start: number, content: number, close: number): void {
  const {lineMax, blkIndent} = state
  const open = state.push('host_block_open', '', 1)
  open.map = [start, close + 1]
  open.content = state.getLines(start, Math.min(content, close + 1), state.blkIndent, false)
  if (content < close) {
    state.lineMax = close
    // In MDX, content is often indented as a whole, which means nothing.
    let indent = Infinity
    for (let line = content; line < close; line++) {
      if (!state.isEmpty(line)) indent = Math.min(indent, state.sCount[line] ?? 0)
    }
    if (readsMdx.has(state.md) && indent !== Infinity) state.blkIndent = indent
    state.md.block.tokenize(state, content, close)
    Object.assign(state, {lineMax, blkIndent})
  }
  const closing = state.push('host_block_close', '', -1)
  if (content <= close) closing.content = textOf(state, close)
  state.line = close + 1
}
