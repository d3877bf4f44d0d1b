import {countWhile, type Range} from '@blocklink/core/internal'
import type {TokenBlock} from '@blocklink/markdown-it-syntax/internal'
import type {Outline} from '../outline/outline.js'

/** A `%%comment%%`. One that starts a line and is never closed takes the rest of the note. */
export interface Comment extends Range {
  closed: boolean
}

/** Find the comments outside code. */
export function findComments(outline: Outline): Comment[] {
  const {markdown, offsets} = outline
  const rangesOf = (blocks: TokenBlock[]): Range[] =>
    blocks.map(({line, end}) => ({start: offsets.lineStart(line), end: offsets.lineEnd(end)}))
  // A fence that nothing closes may lie in a comment, and must not shield what comes after.
  const code = outline.blocks.filter((block) => isCode(block, outline))
  const shields = rangesOf(code)
  const fences = rangesOf(
    code.filter((block) => block.open.type === 'fence' && !isUnclosed(block, outline))
  )
  const texts = rangesOf(outline.blocks.filter(({inline, kind}) => inline || kind === 'table'))

  const comments: Comment[] = []
  const scanner = /\\[\s\S]|`+|%%/g
  for (let match = scanner.exec(markdown); match; match = scanner.exec(markdown)) {
    const {0: found, index} = match
    const shield = rangeAt(shields, index)
    if (shield && shield.start >= (comments.at(-1)?.end ?? 0)) {
      scanner.lastIndex = Math.max(shield.end, scanner.lastIndex)
    } else if (found[0] === '`') {
      const rest = markdown.slice(scanner.lastIndex, rangeAt(texts, index)?.end ?? 0)
      const close = rest.search(new RegExp(`(?<!\`)${found}(?!\`)`))
      if (close >= 0) scanner.lastIndex += close + found.length
    } else if (found === '%%') {
      let close = markdown.indexOf('%%', index + 2)
      for (
        let fence = rangeAt(fences, close);
        fence && fence.start > index;
        fence = rangeAt(fences, close)
      ) {
        close = markdown.indexOf('%%', fence.end)
      }
      if (close >= 0) {
        comments.push({start: index, end: close + 2, closed: true})
        scanner.lastIndex = close + 2
      } else if (/^[ \t>]*$/.test(markdown.slice(markdown.lastIndexOf('\n', index) + 1, index))) {
        return [...comments, {start: index, end: markdown.length, closed: false}]
      }
    }
  }
  return comments
}

/** Whether a fenced block runs to the end of its container. */
export function isUnclosed({open, line, end}: TokenBlock, {lines}: Outline): boolean {
  const last = lines[end - 1]?.replace(/^[ \t>]*/, '').trimEnd() ?? ''
  return end === line || !last.startsWith(open.markup) || /[^`~]/.test(last)
}

function isCode({kind, open, line}: TokenBlock, {lines}: Outline): boolean {
  if (kind === 'html') return /^\s*<(?:pre|script|style)/i.test(open.content)
  return kind === 'code' || (kind === 'other' && lines[line - 1]?.includes('$$') === true)
}

function rangeAt(ranges: Range[], offset: number): Range | undefined {
  const range = ranges[countWhile(ranges, ({start}) => start <= offset) - 1]
  return range && offset < range.end ? range : undefined
}
