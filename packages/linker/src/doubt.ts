// A link that has its target may still not land, for a cause that no parser here can settle.

import {blockOfFragment, containersOf} from '@blocklink/core/internal'
import {hostDependentText, type Note, pipelessRow} from '@blocklink/note/internal'
import type {Landing} from './landing.js'
import type {Page} from './page.js'
import {headingIn, type Reading} from './reading.js'

/** Why a link may not land, and what to do about it. */
export interface Doubt {
  cause: string
  suggestion: string
}

const plainNotes = new WeakMap<Note, Note>()

/** The doubt about a link to a fragment of a note, which its reading has. */
export function doubtAbout(page: Page, reading: Reading, fragment: string): Doubt | undefined {
  const {options, host} = page
  const {note, landing} = reading
  const doubt =
    doubtInHtml(reading, fragment) ??
    doubtAboutSlug(landing, fragment) ??
    (host ? undefined : doubtInFootnote(reading, fragment))
  if (doubt) return doubt

  const mayLackId = !options.headingIds && !options.slug && blockOfFragment(fragment) === undefined
  const heading = mayLackId ? note.targets.headings[headingIn(reading, fragment) ?? -1] : undefined
  const seen = heading && landing.headings[landing.findHeading(fragment) ?? -1]
  // What looks like a call stays in the text if the host finds no such footnote.
  const calls = (text = ''): number => text.split('[^').length
  if (heading && seen?.id === undefined && calls(heading.source) > calls(seen?.text)) {
    return {
      cause: 'the heading calls a footnote, whose number some hosts put in its id',
      suggestion: 'Link to a ^id on the heading, or set `headingIds: true`'
    }
  }

  if (host && !host.read && dependsOnExtensions(note, fragment)) {
    return {
      cause: "it depends on the extensions of the site's Markdown, which are not known here",
      suggestion: 'Pass the `render` option'
    }
  }
  return undefined
}

/** The doubt about a link to a fragment of its own page, where the engine itself has set the id. */
export function doubtOnPage(page: Page, fragment: string): Doubt | undefined {
  const swallowed = page.leavesHtmlOpen ? doubtInHtml(page.reading, fragment) : undefined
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

/** Where a fragment's block or heading lies in its note. An id in HTML has no lines. */
function placeOf(reading: Reading, fragment: string): {lines: number[]; inFootnote: boolean} {
  const {anchors, headings} = reading.note.borrow()
  const id = blockOfFragment(fragment)
  const markers = anchors.filter((one) => one.id === id)
  const block =
    id === undefined
      ? headings[headingIn(reading, fragment) ?? -1]?.block
      : markers.find((one) => one.block)?.block
  const inFootnote = containersOf(block).some(({kind}) => kind === 'footnote')
  // A host may start the block as far down as its last line, or give a repeated id to a later block.
  const lines = block ? [block.line, markers.at(-1)?.line ?? block.end] : []
  return {lines, inFootnote}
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
  const {rawHtml} = reading.note
  if (!rawHtml?.swallowsAny) return undefined
  const {lines, inFootnote} = placeOf(reading, fragment)
  const {isSwallowed, sureIds} = rawHtml
  // A footnote is rendered at the end of the page, below all raw HTML.
  const isSure = lines.length > 0 ? !inFootnote && !lines.some(isSwallowed) : sureIds.has(fragment)
  if (isSure) return undefined
  return {
    cause: 'raw HTML above it is never closed, so a browser takes it for a part of that',
    suggestion: 'Close the tag or comment, or put it in backticks'
  }
}

function dependsOnExtensions(note: Note, fragment: string): boolean {
  if (hostDependentText(note) === undefined) return false
  if (pipelessRow.test(note.body)) return true
  const plain =
    plainNotes.get(note) ??
    note.revised(note.text, {...note.dialect, containers: false, mathFences: false})
  plainNotes.set(note, plain)

  const id = blockOfFragment(fragment)
  const {ids, headings, headingIndex} = plain.targets
  if (id !== undefined) return !ids.has(id)
  const position = headingIndex.find(fragment)
  return (
    position !== note.targets.headingIndex.find(fragment) ||
    headings[position ?? -1]?.source.includes('^[') === true
  )
}
