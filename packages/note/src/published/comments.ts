import type {Splice} from '@blocklink/core/internal'
import type {Outline} from '../outline/outline.js'
import {type Comment, findComments} from '../ranges/comments.js'
import type {Report, Step} from './step.js'

/** Take out `%%comments%%`. */
export const dropComments: Step = {trigger: '%%', run}

/** Front matter without its comments. It keeps its number of lines. */
export function withoutComments(frontMatter: string): string {
  return frontMatter.replace(/[ \t]?%%[\s\S]*?%%/g, (comment) => comment.replace(/[^\n]/g, ''))
}

function run(outline: Outline, report: Report): Splice[] {
  const splices: Splice[] = []
  for (const comment of joinNeighbours(findComments(outline), outline.markdown)) {
    const cut = withSpace(outline, comment)
    splices.push({...cut, start: Math.max(cut.start, splices.at(-1)?.end ?? 0)})
    if (comment.closed) continue
    report(comment.start, {
      code: 'unclosed-comment',
      message: 'This comment has no end, so the rest of the note is not published',
      suggestion: 'End it with %%'
    })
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

/** White space that a comment left behind could make code or a break, or end a paragraph. */
function withSpace({markdown, offsets, lines}: Outline, comment: Comment): Splice {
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
    while (isSpace(start - 1)) start--
  } else if (start === offsets.lineStart(first) || isSpace(start - 1)) {
    end = next
  }
  return {start, end, text: ''}
}
