// The outline reads every note with one grammar, and hosts have many. These tests say when a host
// may find other headings or blocks than the outline does, so that it must be asked.

import {idPattern} from '@blocklink/core/internal'
import type {Note} from '../note.js'
import {mayLeaveHtmlOpen} from '../ranges/open-html.js'
import {headingParts, partsWith, withoutFencedLines} from './heading-scan.js'
import type {SourceHeading} from './link-targets.js'

/** The marks of quotes and items at the start of a line. */
const prefix = String.raw`^[ \t>\d.)*+-]*`

/** A pattern that opens its line. It looks behind only where it matches, which is far quicker. */
function opening(pattern: string): string {
  return `${pattern}(?<=${prefix}${pattern})`
}

/** A table's second row with no `|`. micromark takes it for one, and markdown-it does not. */
export const pipelessRow: RegExp = /^[ \t>]*(?::-+:?|-+:)[ \t]*$/m

/** What runs over blank lines, for the hosts that have it: a container, a formula, long raw HTML. */
const longBlock = new RegExp(
  [
    opening(':::'),
    String.raw`${opening('[$][$]')}[^$\n]*$`,
    String.raw`${opening('<')}(?:!--(?!.*-->)|\?|![^-]|pre|script|style|textarea)`
  ].join('|'),
  'im'
)

/** A formula whose lines hold no heading, marker or fence even for a host that takes them for text. */
const plainFormula = new RegExp(
  String.raw`^\$\$\n(?:(?![ \t]*[-+*=#>\x60~<:$\d\n]|.*\^${idPattern}[ \t]*$).*\n){1,50}\$\$$(?!\n[ \t]*[-=^])`,
  'gm'
)

/** What engines read in different ways, though only up to the end of its part of the note. */
const disputed = new RegExp(
  [
    // Definitions and footnotes, which differ in what may continue them.
    String.raw`\]:`,
    // Raw HTML, which a host may not allow.
    opening('<'),
    // The row of `pipelessRow`.
    String.raw`:(?<=^[ \t>]*-*:)-*:?[ \t]*$`,
    // An empty item, which engines end at different lines.
    String.raw`\n[ \t>\d.)*+-]{0,40}(?<=[-+*]|\d[.)])(?<!--|\*\*)[ \t]*$`
  ].join('|'),
  'gm'
)

/** A heading, a marker, or a fence that may hide one. */
const matters = new RegExp(
  String.raw`${prefix}(?:#|\x60{3}|~~~|\[\^.*\]: *[^\p{L}\s])|^[ \t>]*(?:=+|-+)[ \t]*$|\^${idPattern}[ \t#]*$`,
  'mu'
)

/** A tag, which may end or take in a block; or a marker on its own line, whose indentation is lost. */
const changedByHtml = new RegExp(`</?[a-z]|${opening('\\^')}`, 'im')

/** What a host may read in a heading's text: directives, tags, attributes, math, smart dashes, references. */
const hostInline = /:\S|[<{$!^]|--|&\w+;/

/** The Markdown to ask a host about, if it may find other blocks in a note than the outline does. */
export function hostDependentText(note: Note): string | undefined {
  const {body, rawHtml} = note
  const prose = `\n${withoutFencedLines(body)}`
  if (rawHtml && (rawHtml.ids.size > 0 || mayLeaveHtmlOpen(prose))) return body
  const text = prose.includes('$$') ? prose.replace(plainFormula, 'formula') : prose
  const isDependent =
    longBlock.test(text) ||
    partsWith(text, disputed).some((part) => matters.test(part)) ||
    note.targets.headings.some(({source}) => needsWholeNote(source, body))
  if (!isDependent) return undefined
  return (body.includes('[^') ? undefined : headingParts(body)) ?? body
}

/** Whether a note may have other blocks in its parsed HTML than in its Markdown. */
export function mayDifferInHtml({body}: Note): boolean {
  return changedByHtml.test(withoutFencedLines(body))
}

/** A heading's footnote or reference link is text without its definition. */
function needsWholeNote(heading: string, body: string): boolean {
  return heading.includes('[') && body.includes(']:')
}

/** Whether a host may see another text in a heading than the outline does. */
export function isHostDependent({source}: SourceHeading): boolean {
  // No host reads anything in a code span.
  return hostInline.test(/``|\\/.test(source) ? source : source.replace(/`[^`]+`/g, 'code'))
}
