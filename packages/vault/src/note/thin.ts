import {mayHoldMarker} from '@blocklink/core/internal'

/** What may be a heading or a definition that one uses, or may open or close a block that hides one. */
const telling = /^[ \t>\d.)*+-]*(?:#|```|~~~|\$\$|:::|<)|^[ \t>]*(?:=+|-+)[ \t]*$|\]:/gm
/** Raw HTML that goes on over blank lines, and may end anywhere. */
const longHtml = /<(?:[!?]|pre|script|style|textarea)/i

/**
 * A note without the parts that cannot bear on its headings, which is most of it. A part runs from
 * a line that is not indented, after a blank one, to the next: whatever was open before ends there.
 * There is no answer for a note whose ids need all of its blocks.
 */
export function thinToHeadings(markdown: string): string | undefined {
  if (mayHoldMarker(markdown) || longHtml.test(markdown)) return undefined
  const startsPart = (blank: number): boolean => /\S/.test(markdown[blank + 2] ?? 'x')
  let kept = ''
  telling.lastIndex = 0
  for (let match = telling.exec(markdown); match; match = telling.exec(markdown)) {
    let start = markdown.lastIndexOf('\n\n', Math.max(match.index - 2, 0))
    while (start > 0 && !startsPart(start)) start = markdown.lastIndexOf('\n\n', start - 1)
    let end = markdown.indexOf('\n\n', match.index)
    while (end >= 0 && !startsPart(end)) end = markdown.indexOf('\n\n', end + 1)
    telling.lastIndex = end < 0 ? markdown.length : end + 2
    kept += markdown.slice(start > 0 ? start + 2 : 0, telling.lastIndex)
  }
  return kept
}
