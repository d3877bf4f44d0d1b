import {mayHoldMarker} from '@blocklink/core/internal'

/** A line that may be a heading, a definition that a heading uses, or the edge of a block that hides one. */
const headingLine =
  /(?:#|```|~~~|:::|<)(?<=^[ \t>\d.)*+-]*(?:#|```|~~~|:::|<))|[=-](?<=^[ \t>]*.)[=-]*[ \t]*$|\]:|\$\$/gm
/** Raw HTML that goes on over blank lines, and may end anywhere. */
const longHtml = /<(?:[!?]|pre|script|style|textarea)/i

/**
 * The parts of a note that bear on its headings, which are few. Gives nothing for a note with a
 * marker or with long raw HTML, which must be read whole.
 */
export function headingParts(markdown: string): string | undefined {
  return mayHoldMarker(markdown) || longHtml.test(markdown)
    ? undefined
    : partsWith(markdown, headingLine).join('')
}

/**
 * The parts of a note in which a global pattern matches. A part runs from a line that is not
 * indented, after a blank one, to the next: all but a fence or long raw HTML ends there. A marker
 * stays with the part above it, which it may name.
 */
export function partsWith(markdown: string, relevant: RegExp): string[] {
  const startsPart = (blank: number): boolean => /[^\s^]/.test(markdown[blank + 2] ?? 'x')
  const parts: string[] = []
  relevant.lastIndex = 0
  for (let match = relevant.exec(markdown); match; match = relevant.exec(markdown)) {
    let start = markdown.lastIndexOf('\n\n', Math.max(match.index - 2, 0))
    while (start > 0 && !startsPart(start)) start = markdown.lastIndexOf('\n\n', start - 1)
    let end = markdown.indexOf('\n\n', match.index)
    while (end >= 0 && !startsPart(end)) end = markdown.indexOf('\n\n', end + 1)
    relevant.lastIndex = end < 0 ? markdown.length : end + 2
    parts.push(markdown.slice(start > 0 ? start + 2 : 0, relevant.lastIndex))
  }
  return parts
}

/**
 * A note without the lines inside its fences, for tests that only decide whether to parse it. If a
 * fence is indented or quoted, it may pair in any way, and nothing is left out.
 */
export function withoutFencedLines(markdown: string): string {
  if (!markdown.includes('```') || markdown.includes('~~~') || /```(?<=[^\n`]```)/.test(markdown))
    return markdown
  return markdown.replace(/(`{3,})[^`\n]*(?:\n(?!\1`*[ \t]*$).*)*(?:\n.*)?/gm, '$1\n$1')
}
