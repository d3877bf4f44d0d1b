// Most of a note is prose that no link can name. Leaving it out makes the note far cheaper to index.
import {countWhile, mayHoldMarker, type NoteIndex, splitLines} from '@blocklink/core/internal'
import type {NoteFile} from './note-file.js'

/** The quote marks, bullets and indentation that start a line. */
const prefix = String.raw`^(?:[ \t>]|(?:[-+*]|\d+[.)])[ \t])*`

/** Text that may be a link target, or may open or close a block that hides one, in any host's syntax. */
const significant = new RegExp(
  [
    // A line that starts with punctuation, other than that of emphasis, a link, a code span or a table row.
    String.raw`${prefix}(?:[#$%&/:-=?@\\{}~]|!(?!\[)|[-+](?![ \t]+\S)|([\x60|[*_])\1\1|(?:im|ex)port\s)`,
    // A marker, a footnote or a definition.
    String.raw`\^(?<!#\^)[a-z\d-]|\[\^|\]:`,
    // An id in HTML, or the edge of a formula, a comment or HTML that can contain blank lines.
    String.raw`=(?<=\s(?:id|name)\s*=)|\$\$|%%|[-?\]]>|<(?:[!?]|/(?:pre|script|style|textarea))`
  ].join('|'),
  'gim'
)

const heading = /^#{1,6} .*\n(?!\n)/my

/**
 * Returns Markdown with the same link targets, in which each run of parts without a significant line
 * is a thematic break. A part starts at an unindented line after a blank line, where all blocks but
 * fenced ones end. `onDrop` gets the offsets of each such run.
 */
export function thin(markdown: string, onDrop?: (start: number, end: number) => void): string {
  // A marker stays with the part above it, which it may name. So do the items of a list, on which
  // it depends what a marker names, and which number a named item has.
  const continues = mayHoldMarker(markdown) ? /[\s^]|(?:[-+*]|\d+[.)])\s/y : /\s/y
  function startsPart(blank: number): boolean {
    continues.lastIndex = blank + 2
    return !continues.test(markdown)
  }
  let result = ''
  let done = 0
  function skipTo(start: number): void {
    const run = markdown.slice(done, start)
    if (!/\S/.test(run)) {
      result += run
      return
    }
    onDrop?.(done, start)
    result += '___\n\n'
  }

  significant.lastIndex = 0
  for (let match = significant.exec(markdown); match; match = significant.exec(markdown)) {
    let start = match.index < 2 ? 0 : markdown.lastIndexOf('\n\n', match.index - 2)
    while (start > done && !startsPart(start)) start = markdown.lastIndexOf('\n\n', start - 1)
    start = start > done ? start + 2 : done
    let blank = markdown.indexOf('\n\n', match.index)
    while (blank >= 0 && !startsPart(blank)) blank = markdown.indexOf('\n\n', blank + 1)
    let end = blank < 0 ? markdown.length : blank + 2
    // A heading ends a part even without a blank line.
    heading.lastIndex = match.index
    if (heading.test(markdown) && startsPart(heading.lastIndex - 2)) end = heading.lastIndex
    skipTo(start)
    result += markdown.slice(start, end)
    done = significant.lastIndex = end
  }
  skipTo(markdown.length)
  return result
}

/** Indexes a note's thinned text, and moves the result to the lines of the note itself. */
export function indexThinned(note: NoteFile, parse: (markdown: string) => NoteIndex): NoteIndex {
  /** From each `line` of the thinned text on, the note's lines are `shift` further down. */
  const steps = [{line: 1, shift: note.head.lines - 1}]
  const {body} = note
  let counted = 0
  let line = 2
  // The first line is blank, so that a `---` cannot be taken for front matter.
  const markdown = `\n${thin(body, (start, end) => {
    line += countLineBreaks(body.slice(counted, start)) + 2
    counted = end
    const dropped = countLineBreaks(body.slice(start, end)) + (body.endsWith('\n\n', end) ? 0 : 2)
    steps.push({line: line - 1, shift: (steps.at(-1)?.shift ?? 0) + dropped - 2})
  })}`

  const {blocks, anchors, emptied, headings, definitions, htmlIds, isRendered} = parse(markdown)
  const inNote = (at: number): number =>
    at + (steps[countWhile(steps, (step) => step.line <= at) - 1]?.shift ?? 0)
  for (const anchor of anchors) anchor.line = inNote(anchor.line)
  for (const block of blocks)
    Object.assign(block, {line: inNote(block.line), end: inNote(block.end + 1) - 1})
  let lines: string[] | undefined
  return {
    ...{blocks, anchors, emptied, headings, definitions, htmlIds, isRendered},
    get lines() {
      lines ??= splitLines(note.markdown)
      return lines
    }
  }
}

function countLineBreaks(text: string): number {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++
  return count
}
