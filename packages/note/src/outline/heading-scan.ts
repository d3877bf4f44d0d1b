import {mayHoldMarker} from '@blocklink/core/internal'

/** A line that may be a heading, a definition that a heading uses, or the edge of a block that hides one. */
const relevant = /^[ \t>\d.)*+-]*(?:#|```|~~~|\$\$|:::|<)|^[ \t>]*(?:=+|-+)[ \t]*$|\]:/gm
/** Raw HTML that goes on over blank lines, and may end anywhere. */
const longHtml = /<(?:[!?]|pre|script|style|textarea)/i

/**
 * A note without the parts that cannot bear on its headings, which is most of it. A part runs from
 * a line that is not indented, after a blank one, to the next: whatever was open before ends there.
 * Gives nothing for a note with a marker or with long raw HTML, which must be read whole.
 */
export function headingParts(markdown: string): string | undefined {
  if (mayHoldMarker(markdown) || longHtml.test(markdown)) return undefined
  const startsPart = (blank: number): boolean => /\S/.test(markdown[blank + 2] ?? 'x')
  let kept = ''
  relevant.lastIndex = 0
  for (let match = relevant.exec(markdown); match; match = relevant.exec(markdown)) {
    let start = markdown.lastIndexOf('\n\n', Math.max(match.index - 2, 0))
    while (start > 0 && !startsPart(start)) start = markdown.lastIndexOf('\n\n', start - 1)
    let end = markdown.indexOf('\n\n', match.index)
    while (end >= 0 && !startsPart(end)) end = markdown.indexOf('\n\n', end + 1)
    relevant.lastIndex = end < 0 ? markdown.length : end + 2
    kept += markdown.slice(start > 0 ? start + 2 : 0, relevant.lastIndex)
  }
  return kept
}
