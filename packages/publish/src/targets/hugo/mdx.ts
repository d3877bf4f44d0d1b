import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import type {Draft} from '../../markdown/draft.js'

/** Converts MDX to Markdown. It removes imports and exports, and separates a component's content from its tags. */
export function writeMdx(draft: Draft): void {
  const {blocks, lines, offsets} = draft.outline
  const textAt = (line: number): string => lines[line - 1] ?? ''
  const isComponent = (block: TokenBlock): boolean =>
    block.kind === 'other' &&
    /^\s*<[a-z]/i.test(textAt(block.line)) &&
    (!block.parent || isComponent(block.parent))

  // Indented lines would be code, and lines next to a tag would be raw HTML.
  function setApart(first: number, last: number): void {
    const indent = textAt(first).search(/\S|$/)
    draft.insert(offsets.lineStart(first), '\n')
    for (let line = first; line <= last; line++) {
      const start = offsets.lineStart(line)
      draft.replace({start, end: start + Math.min(indent, textAt(line).search(/\S|$/))}, '')
    }
  }

  for (const block of blocks) {
    const {parent, first, line, end} = block
    if (!parent && /^(?:im|ex)port\s/.test(textAt(line))) {
      draft.replace(draft.rangeOf(block), '')
    } else if (isComponent(block) && first) {
      setApart(line, first.line - 1)
      setApart(end, end)
    } else if (parent && isComponent(parent)) {
      setApart(line, end)
    }
  }
}
