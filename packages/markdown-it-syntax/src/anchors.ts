import {
  type Anchor,
  gapAbove,
  type MarkedBlock,
  markerLine,
  markerRow,
  outdentOf,
  placeAnchors,
  trailingMarkers
} from '@blocklink/core/internal'
import type {TokenBlock} from './blocks.js'
import type {MarkdownIt, StateBlock, Token} from './markdown-it-types.js'

/** Stops a marker below a table from becoming a row. It ends the table, and becomes a paragraph. */
export function addAnchorLineRule(md: MarkdownIt): void {
  // A table asks the rules that end a quote whether it ends.
  md.block.ruler.before('table', 'block_anchor_line', anchorLine, {alt: ['blockquote']})
}

function anchorLine(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const first = state.src[(state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0)]
  if ((first !== '^' && first !== '|') || (state.sCount[line] ?? 0) - state.blkIndent >= 4)
    return false
  const marker = (first === '^' ? markerLine : markerRow)(textOf(state, line))
  if (!marker) return false
  if (silent)
    return state.parentType === 'table' && (first === '^' || isLastShortRow(state, line, endLine))

  const above = state.tokens.at(-1)
  const underTable =
    above?.type === 'table_close' || (first === '^' && above?.info === 'block_anchor_line')
  if (!underTable || state.isEmpty(line - 1)) return false

  pushMarker(state, marker.id, line)
  return true
}

function textOf({src, bMarks, eMarks}: StateBlock, line: number): string {
  return src.slice(bMarks[line], eMarks[line])
}

/** Returns true if the open table has more than one column, and would end after a line. */
function isLastShortRow(state: StateBlock, line: number, endLine: number): boolean {
  const next = line + 1
  const head = state.tokens.findLastIndex(({type}) => type === 'thead_open')
  const isEnded = (rule: typeof anchorLine): boolean =>
    rule !== anchorLine && rule(state, next, endLine, true)
  // The first cell has three tokens.
  return (
    state.tokens[head + 5]?.type === 'th_open' &&
    (next >= endLine ||
      state.isEmpty(next) ||
      (state.sCount[next] ?? 0) < state.blkIndent ||
      markerLine(textOf(state, next)) !== undefined ||
      state.md.block.ruler.getRules('blockquote').some(isEnded))
  )
}

/** Adds a paragraph that contains only a marker, and continues after its line. */
export function pushMarker(state: StateBlock, id: string, line: number): void {
  state.line = line + 1
  state.push('paragraph_open', 'p', 1).map = [line, state.line]
  Object.assign(state.push('inline', '', 0), {
    content: `^${id}`,
    map: [line, state.line],
    children: []
  })
  state.push('paragraph_close', 'p', -1).info = 'block_anchor_line'
}

/**
 * Finds the block that each marker names, and removes all but the orphans from their text.
 * `emptied` has the paragraphs that contained nothing but markers.
 */
export function takeAnchors(
  blocks: TokenBlock[],
  lines: readonly string[]
): {anchors: Anchor<TokenBlock>[]; emptied: Set<TokenBlock>} {
  const marked: Array<MarkedBlock<TokenBlock> & {inline: Token; text: string}> = []

  for (const block of blocks) {
    const {inline, kind} = block
    if (!inline || (kind !== 'paragraph' && kind !== 'heading') || !inline.content.includes('^'))
      continue
    const {markers, end} = trailingMarkers(inline.content)
    if (markers.length === 0) continue

    // Each marker ends a line, and together they end the block.
    const firstLine = (inline.map?.[1] ?? block.end) - markers.length + 1
    marked.push({
      block,
      inline,
      text: inline.content.slice(0, end),
      alone: end === 0,
      gap: end === 0 ? gapBefore(block, lines) : 0,
      markers: markers.map(({id, ownLine}, index) => {
        const line = firstLine + index
        const column = (lines[line - 1]?.lastIndexOf(`^${id}`) ?? 0) + 1
        return {id, line, column, outdent: ownLine ? outdentOf(lines, line, block) : 0}
      })
    })
  }

  const placed = placeAnchors(marked)
  const emptied = new Set<TokenBlock>()
  const anchors: Anchor<TokenBlock>[] = []
  marked.forEach(({block, inline, text, markers}, index) => {
    const own = placed[index] as Anchor<TokenBlock>[]
    const orphans = markers.filter((_, at) => !own[at]?.block)
    inline.content = orphans.length > 0 ? text + orphans.map(({id}) => `^${id}`).join('\n') : text
    if (!inline.content && block.kind === 'paragraph') emptied.add(block)
    for (const anchor of own) anchors.push(anchor)
  })
  return {anchors, emptied}
}

function gapBefore(block: TokenBlock, lines: readonly string[]): number {
  const {line, previous} = block
  if (!previous) return 0
  const gap = gapAbove(lines, block)

  // markdown-it 14 has no token for a link definition, which may stand between the two. Other
  // plugins' blocks often leave their closing line out of their range.
  const end = previous.end + (previous.kind === 'other' ? 1 : 0)
  return end < line - gap - 1 ? Infinity : gap
}

/** Removes the tokens of paragraphs. */
export function withoutParagraphs(tokens: Token[], paragraphs: Set<TokenBlock>): Token[] {
  if (paragraphs.size === 0) return tokens
  const gone = new Set([...paragraphs].flatMap(({open, inline, close}) => [open, inline, close]))
  return tokens.filter((token) => !gone.has(token))
}
