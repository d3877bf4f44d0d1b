import {containersOf, type Splice} from '@blocklink/core/internal'
import type {Outline} from '../outline/outline.js'
import {accidentalCode} from '../ranges/accidental-code.js'
import {type Comment, findComments, numberMarkTest} from '../ranges/comments.js'
import {rangeAt} from '../ranges/ranges.js'
import type {Report, Step} from './step.js'

/** Take out `%%comments%%`. */
export const dropComments: Step = {
  applies: (markdown, {comments}) => comments && markdown.includes('%%'),
  run
}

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

/** Returns front matter, or one of its values, without comments. The number of lines stays the same. */
export function withoutComments(frontMatter: string, report: Report): string {
  const marks = Array.from(frontMatter.matchAll(/%%/g), ({index}) => index)
  const pairs = marks.flatMap((start, index) => {
    const close = marks[index + 1]
    return index % 2 === 0 && close !== undefined ? {start, end: close + 2} : []
  })
  const last = marks.at(-1) ?? 0
  // With an odd number of marks, any of them may be the stray one.
  const isOdd = marks.length % 2 === 1
  const endsNumber = numberMarkTest(frontMatter, pairs)
  const first = isOdd ? marks[0] : pairs.slice(0, -1).find(({start}) => endsNumber(start))?.start
  if (first !== undefined) report(isOdd ? last : first, stray(marks.length > 1))

  const blank = (text: string): string => text.replace(/[^\n]/g, '')
  const paired = (text: string): string => text.replace(/[ \t]?%%[\s\S]*?%%/g, blank)
  if (first === undefined || first === last) return paired(frontMatter)
  return (
    paired(frontMatter.slice(0, first)) +
    blank(frontMatter.slice(first, last)) +
    frontMatter.slice(last + 2)
  )
}

/** For each cause of accidental code, its description and how to mend it. */
const accidents = {
  backtick: ['a backtick before it starts code', 'Remove the stray backtick, or write it as \\`'],
  indent: ['it is indented, and so is code', 'Indent it less, or put real code in a fence'],
  fence: ['a code fence above it seems to lack its end', 'Close the fence']
} as const

function reportCommentsInCode(outline: Outline, report: Report): void {
  for (const {start, end, cause} of accidentalCode(outline)) {
    const [why, suggestion] = accidents[cause]
    const offset = outline.markdown.slice(start, end).search(/%%[\s\S]+?%%/)
    const message = `This comment is published, because ${why}`
    if (offset >= 0) report(start + offset, {code: 'comment-in-code', message, suggestion})
  }
}

function run(outline: Outline, report: Report): Splice[] {
  const {comments, strays} = findComments(outline)
  // A comment may hold the backtick or fence that makes code, so this waits until all are gone.
  if (comments.length === 0) reportCommentsInCode(outline, report)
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
