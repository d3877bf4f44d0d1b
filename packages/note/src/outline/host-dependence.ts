// The outline reads every note with one grammar, and hosts have many. These tests say when a host
// may find other headings or blocks than the outline does, so that it must be asked.

import {idPattern} from '@blocklink/core/internal'
import type {Note} from '../note.js'
import {mayHoldHtmlIds} from '../ranges/html-ids.js'
import {headingParts, longHtml, partsWith} from './heading-scan.js'
import type {SourceHeading} from './link-targets.js'

/** The marks of quotes and items at the start of a line. */
const prefix = String.raw`^[ \t>\d.)*+-]*`

/** A table's second row with no `|`. micromark takes it for one, and markdown-it does not. */
export const pipelessRow: RegExp = /^[ \t>]*(?::-+:?|-+:)[ \t]*$/m

/** Containers and formulas, which a host may or may not have, and which run over blank lines. */
const hostFence = new RegExp(String.raw`${prefix}(?::::|\$\$)`, 'm')

/** What engines read in different ways, though only up to the end of its part of the note. */
const disputed = new RegExp(
  [
    // Definitions and footnotes, which differ in what may continue them.
    String.raw`\]:`,
    // Raw HTML, which a host may not allow.
    `${prefix}<`,
    pipelessRow.source,
    // An empty item, which engines end at different lines.
    String.raw`${prefix}(?:[-+*]|\d[.)])(?<!--|\*\*)[ \t]*$`
  ].join('|'),
  'gm'
)

/** A heading, a marker, or a fence that may hide one. */
const matters = new RegExp(
  String.raw`${prefix}(?:#|\x60{3}|~~~|\[\^.*\]: *[^\p{L}\s])|^[ \t>]*(?:=+|-+)[ \t]*$|\^${idPattern}[ \t#]*$`,
  'mu'
)

/** What a host may read in a heading's text: directives, tags, attributes, math, smart dashes. */
const hostInline = /:\S|[<{$!^]|--/

/** The Markdown to ask a host about, if it may find other blocks in a note than the outline does. */
export function hostDependentText(note: Note): string | undefined {
  const {body} = note
  if (mayHoldHtmlIds(body)) return body
  const isDependent =
    hostFence.test(body) ||
    longHtml.test(body) ||
    partsWith(body, disputed).some((part) => matters.test(part)) ||
    note.targets.headings.some(({source}) => needsWholeNote(source, body))
  if (!isDependent) return undefined
  return (body.includes('[^') ? undefined : headingParts(body)) ?? body
}

/** A heading's footnote or reference link is text without its definition. */
function needsWholeNote(heading: string, body: string): boolean {
  return heading.includes('[') && body.includes(']:')
}

/** Whether a host may see another text in a heading than the outline does. */
export function isHostDependent({source}: SourceHeading): boolean {
  return hostInline.test(source)
}
