// What publishing takes out of a note before anything else reads it.
import type {Diagnostic, Point} from '@blocklink/core'
import {containersOf, continuationOf, readPrefix} from '@blocklink/core/internal'
import type {MarkdownIt} from 'markdown-it'
import {type Comment, findComments} from './comments.js'
import {countWhile, Offsets, type Splice, splice} from './offsets.js'
import {Outline} from './outline.js'
import {syncedLines, syncMarks} from './synced.js'

type Problem = Omit<Diagnostic, 'path'>
type Step = (
  outline: Outline,
  report: (offset: number, problem: Omit<Problem, keyof Point>) => void
) => Splice[]

/** A note's Markdown as it is published. */
export interface Prepared {
  markdown: string
  /** What it was made from. */
  written: string
  problems: Problem[]
  /** Where a point of `markdown` lies in the note as it was written. */
  origin(point: Point): Point
}

/** Each step, after the text without which it has nothing to do. */
const steps: Array<[string, Step]> = [
  ['%%', dropComments],
  [syncMarks.start, dropSynced],
  ['foam-query', replaceQueries]
]

export function needsPreparing(text: string): boolean {
  return steps.some(([sign]) => text.includes(sign))
}

/** Front matter has no code, and keeps its lines. */
export function withoutComments(frontMatter: string): string {
  return frontMatter.replace(/[ \t]?%%[\s\S]*?%%/g, (comment) => comment.replace(/[^\n]/g, ''))
}

export function prepare(markdown: string, md: MarkdownIt): Prepared {
  const result: Prepared = {markdown, written: markdown, problems: [], origin: (point) => point}
  for (const [sign, step] of steps) {
    if (!result.markdown.includes(sign)) continue
    const outline = new Outline(result.markdown, md)
    const {offsets} = outline
    const {origin} = result
    const splices = step(outline, (offset, problem) =>
      result.problems.push({...origin(offsets.pointOf(offset)), ...problem})
    )
    if (splices.length === 0) continue
    result.markdown = splice(result.markdown, splices)
    const after = new Offsets(result.markdown)
    const back = undo(splices)
    result.origin = (point) => origin(offsets.pointOf(back(after.offsetOf(point))))
  }
  return result
}

/** From an offset after the splices to the one before them. */
function undo(splices: Splice[]): (offset: number) => number {
  let shift = 0
  const ends = splices.map(({start, end, text}) => {
    shift += end - start - text.length
    return {from: end - shift, shift}
  })
  return (offset) => offset + (ends[countWhile(ends, ({from}) => from <= offset) - 1]?.shift ?? 0)
}

function dropComments(...[outline, report]: Parameters<Step>): Splice[] {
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

/** A site has backlinks of its own, and these may name a note that has become private since. */
function dropSynced(outline: Outline): Splice[] {
  const {offsets} = outline
  return syncedLines(outline).map(({start, end}) => ({
    start: offsets.lineStart(start),
    end: offsets.lineStart(end),
    text: ''
  }))
}

function replaceQueries(...[{blocks, lines, offsets}, report]: Parameters<Step>): Splice[] {
  const queries = blocks.filter(
    ({open}) => open.type === 'fence' && /^\s*foam-query(?:-js)?(?:\s|$)/.test(open.info)
  )
  return queries.map((block) => {
    const start =
      offsets.lineStart(block.line) +
      readPrefix(lines, block.line, containersOf(block.parent)).index
    report(start, {
      code: 'unsupported-query',
      message: 'A Foam query is not run, so a placeholder stands for it'
    })
    // Without a blank line, text right below would continue the quote.
    const gap = lines[block.end]?.trim() ? `\n${continuationOf(lines, block).trimEnd()}` : ''
    return {
      start,
      end: offsets.lineEnd(block.end),
      text: `> *A Foam query stands here. Its results are not published.*${gap}`
    }
  })
}
