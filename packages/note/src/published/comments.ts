import {containersOf, type Splice} from '@blocklink/core/internal'
import type {Outline} from '../outline/outline.js'
import {type Comment, findComments} from '../ranges/comments.js'
import {rangeAt} from '../ranges/ranges.js'
import type {Report, Step} from './step.js'

/** Take out `%%comments%%`. */
export const dropComments: Step = {applies: (markdown) => markdown.includes('%%'), run}

/** The problem of a stray mark, which either stays as text or `hides` some. */
function stray(hides: boolean): Parameters<Report>[1] {
  return {
    code: 'stray-comment-mark',
    message: hides
      ? 'It is unclear which %% this one pairs with, so all that it may hide is left out'
      : 'This %% has no partner, and is published as text',
    suggestion: 'End each comment with %%, and write \\%\\% for the signs themselves'
  }
}

/** Front matter without its comments. It keeps its number of lines. */
export function withoutComments(frontMatter: string, report: Report): string {
  const marks = Array.from(frontMatter.matchAll(/%%/g), ({index}) => index)
  const last = marks.at(-1) ?? 0
  const blank = (text: string): string => text.replace(/[^\n]/g, '')
  if (marks.length % 2 === 0) return frontMatter.replace(/[ \t]?%%[\s\S]*?%%/g, blank)

  // Any of the marks may be the stray one, so all that lies between them goes.
  report(last, stray(marks.length > 1))
  if (marks.length === 1) return frontMatter
  const first = marks[0] as number
  return (
    frontMatter.slice(0, first) +
    blank(frontMatter.slice(first, last)) +
    frontMatter.slice(last + 2)
  )
}

function run(outline: Outline, report: Report): Splice[] {
  const {comments, strays} = findComments(outline)
  for (const offset of strays) report(offset, stray(rangeAt(comments, offset) !== undefined))
  for (const {start} of comments.filter(({kind}) => kind === 'unclosed')) {
    report(start, {
      code: 'unclosed-comment',
      message: 'This comment has no end, so the rest of the note is not published',
      suggestion: 'End it with %%'
    })
  }

  const splices: Splice[] = []
  for (const comment of joinNeighbours(comments, outline.markdown)) {
    const cut = withSpace(outline, comment)
    splices.push({...cut, start: Math.max(cut.start, splices.at(-1)?.end ?? 0)})
  }
  return splices
}

function joinNeighbours(comments: Comment[], markdown: string): Comment[] {
  const joined: Comment[] = []
  for (const comment of comments) {
    const last = joined.at(-1)
    if (last && /^[ \t]*$/.test(markdown.slice(last.end, comment.start))) last.end = comment.end
    else joined.push(comment)
  }
  return joined
}

/** A comment with the white space beside it, which left alone could make code or a line break. */
function withSpace(outline: Outline, comment: Comment): Splice {
  const {markdown, offsets, lines} = outline
  let {start, end} = comment
  const first = offsets.pointOf(start).line
  const last = offsets.pointOf(end).line
  const isBlank = (from: number, to: number): boolean => /^[ \t>]*$/.test(markdown.slice(from, to))
  const isSpace = (offset: number): boolean => markdown[offset] === ' ' || markdown[offset] === '\t'
  let next = end
  while (isSpace(next)) next++
  const endsLine = next === offsets.lineEnd(last)

  if (endsLine && isBlank(offsets.lineStart(first), start)) {
    const betweenBlanks = [lines[first - 2], lines[last]].every((line) => !line?.trim())
    start = offsets.lineStart(first)
    end = offsets.lineStart(last + (betweenBlanks ? 2 : 1))
  } else if (endsLine) {
    end = endInItem(outline, comment) ?? end
    while (isSpace(start - 1)) start--
  } else if (start === offsets.lineStart(first) || isSpace(start - 1)) {
    end = next
  }
  return {start, end, text: ''}
}

/** An item that starts with two blank lines is empty. So a comment that opens one takes those below it along. */
function endInItem(outline: Outline, {start, end}: Comment): number | undefined {
  const {markdown, offsets, lines} = outline
  const first = offsets.pointOf(start).line
  if (
    !/^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t])+$/.test(
      markdown.slice(offsets.lineStart(first), start)
    )
  )
    return undefined
  const item = containersOf(outline.blockAt(first)).at(-1)
  let next = offsets.pointOf(end).line + 1
  while (next < lines.length && !/[^\s>]/.test(lines[next - 1] ?? '')) next++
  const goesOn = item?.kind === 'item' && containersOf(outline.blockAt(next)).includes(item)
  return goesOn ? offsets.lineEnd(next - 1) : undefined
}
