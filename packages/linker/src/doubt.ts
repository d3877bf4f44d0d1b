// A link that has its target may still not land, for a cause that no parser here can settle.

import {blockOfFragment, containersOf} from '@blocklink/core/internal'
import {mayEndHeading, swallowsAny} from '@blocklink/note/internal'
import type {Doubt, Landing} from './landing.js'
import type {Page} from './page.js'
import {headingIn, type Reading} from './reading.js'

/** The doubt about a link to a fragment of a note, which its reading has. */
export function doubtAbout(page: Page, reading: Reading, fragment: string): Doubt | undefined {
  return (
    doubtInHtml(reading, fragment) ??
    doubtAboutSlug(reading.landing, fragment) ??
    (page.host?.read ? undefined : doubtInFootnote(reading, fragment)) ??
    doubtAboutHostSlug(page, reading, fragment) ??
    page.host?.doubt?.(reading.note, reading.landing, fragment)
  )
}

/** The doubt about a link to a fragment of its own page, where the engine itself has set the id. */
export function doubtOnPage(page: Page, fragment: string): Doubt | undefined {
  const swallowed = page.mayLeaveHtmlOpen ? doubtInHtml(page.reading, fragment) : undefined
  const nested =
    page.host || !page.stored?.targets.nestsFootnotes
      ? undefined
      : doubtInFootnote(page.reading, fragment)
  return swallowed ?? doubtAboutSlug(page.landing, fragment) ?? nested
}

function doubtAboutSlug(landing: Landing, fragment: string): Doubt | undefined {
  if (landing.idOf(fragment) !== '') return undefined
  return {
    cause: 'the heading has no letter or digit, so it gets no id',
    suggestion: 'Link to a ^id on the heading'
  }
}

/** For a heading whose id a later step of the host makes. */
function doubtAboutHostSlug(
  {options}: Page,
  reading: Reading,
  fragment: string
): Doubt | undefined {
  if (options.headingIds || options.slug || blockOfFragment(fragment) !== undefined)
    return undefined
  const {note, landing} = reading
  const heading = note.targets.headings[headingIn(reading, fragment) ?? -1]
  const seen = heading && landing.headings[landing.findHeading(fragment) ?? -1]
  if (!heading || seen?.id !== undefined) return undefined

  const suggestion = 'Link to a ^id on the heading, or set `headingIds: true`'
  // What looks like a call stays in the text if the host finds no such footnote.
  const calls = (text = ''): number => text.split('[^').length
  if (calls(heading.source) > calls(seen?.text))
    return {
      cause: 'the heading calls a footnote, whose number some hosts put in its id',
      suggestion
    }
  if (mayEndHeading(heading.source, note.parser))
    return {cause: 'a tag in the heading may end it early, and so change its id', suggestion}
  return undefined
}

/** The lines on which a fragment's id depends. An id in HTML has none. */
function placeOf(reading: Reading, fragment: string): {lines: number[]; inFootnote: boolean} {
  const {anchors, headings, lines} = reading.note.borrow()
  const id = blockOfFragment(fragment)
  const heading = id === undefined ? headings[headingIn(reading, fragment) ?? -1] : undefined
  const block = heading?.block ?? anchors.find((one) => one.id === id && one.block)?.block
  const inFootnote = containersOf(block).some(({kind}) => kind === 'footnote')
  if (!block) return {lines: [], inFootnote}
  if (heading) {
    // The number at the end of a slug depends on the earlier headings with the same text.
    const namesakes = headings.filter(
      (one) => one.text === heading.text && one.block.line <= block.line
    )
    return {lines: namesakes.flatMap((one) => [one.block.line, one.block.end]), inFootnote}
  }
  // A host may put the id anywhere in a container or item, or see a marker where the outline sees text.
  const {kind, line: first, end} = block.parent?.kind === 'item' ? block.parent : block
  const last = kind === 'other' || kind === 'item' ? end : first
  const matters = (text: string, line: number): boolean =>
    (line >= first && line <= last) || text.toLowerCase().includes(`^${id}`)
  return {lines: lines.flatMap((text, at) => (matters(text, at + 1) ? at + 1 : [])), inFootnote}
}

/** For a page whose parser cannot be asked. */
function doubtInFootnote(reading: Reading, fragment: string): Doubt | undefined {
  const {note} = reading
  if (!note.targets.nestsFootnotes) return undefined
  const {lines, inFootnote} = placeOf(reading, fragment)
  if (lines.length > 0 ? !inFootnote : note.rawHtml?.sureIds.has(fragment)) return undefined
  return {
    cause: 'its note defines one footnote inside another, which hosts read in different ways',
    suggestion: 'Start each definition on a line of its own, with no indentation'
  }
}

function doubtInHtml(reading: Reading, fragment: string): Doubt | undefined {
  if (!misreadsHtml(reading) && !isSwallowed(reading, fragment)) return undefined
  return {
    cause: 'raw HTML above it is still open there, so a browser takes it for a part of that',
    suggestion: 'Close the tag or comment, or put it in backticks'
  }
}

function isSwallowed(reading: Reading, fragment: string): boolean {
  const {rawHtml} = reading.note
  if (!rawHtml?.swallowsAny) return false
  const {lines, inFootnote} = placeOf(reading, fragment)
  // A footnote is rendered at the end of the page, below all raw HTML.
  return lines.length > 0
    ? inFootnote || lines.some(rawHtml.isSwallowed)
    : !rawHtml.sureIds.has(fragment)
}

const misread = new WeakMap<Reading, boolean>()

/** Whether the host finds raw HTML that hides something, and the outline finds other HTML. Then any target may be hidden. */
function misreadsHtml(reading: Reading): boolean {
  const {rawHtml} = reading.note
  if (!rawHtml) return false
  if (!misread.has(reading)) {
    const {html = []} = reading.landing
    const spell = (pieces: string[]): string => pieces.join('').replace(/\s/g, '')
    misread.set(reading, spell(html) !== spell(rawHtml.pieces) && swallowsAny(html))
  }
  return misread.get(reading) === true
}
