import type {Options} from '@blocklink/core'
import {
  blockHtmlId,
  blockOfFragment,
  countWhile,
  encodeFragment,
  headingIds,
  headingTitle
} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import type {PagePosition} from './links.js'

/** Returns a function that finds the nearest named block around a line of a note, and the heading above it. */
export function placesIn(
  note: Note,
  options: Options
): (line: number) => {id: string; place: PagePosition} {
  const {outline} = note
  const ids = new Map(
    [...outline.named]
      .filter(([, block]) => outline.isRendered(block))
      .reverse()
      .map(([id, block]) => [block, id])
  )
  const slugs = headingIds(outline.headings, options)
  const titles = note.targets.headings.map(({text}) => headingTitle(text))
  let latest: {id: string; place: PagePosition} | undefined

  return (line) => {
    let named = ids.size > 0 ? outline.blockAt(line) : undefined
    while (named && !ids.has(named)) named = named.parent
    const block = (named && ids.get(named)) ?? null
    const above = countWhile(outline.headings, (heading) => heading.block.line <= line) - 1
    const id = block === null ? (slugs[above] ?? '') : blockHtmlId(block, {})
    const heading = titles[above] ?? null
    if (latest?.id !== id || latest.place[2] !== heading)
      latest = {id, place: [id && `#${encodeFragment(id)}`, block, heading]}
    return latest
  }
}

/**
 * Returns the place in a note that a link leads to. `href` has a fragment only if the note has what `fragment` names.
 */
export function placeOfLink(noteOf: () => Note, href = '', fragment = ''): PagePosition {
  const hash = /#.*/s.exec(href)?.[0] ?? ''
  const block = hash ? blockOfFragment(fragment) : undefined
  if (!hash || block !== undefined) return [hash, block ?? null, null]
  const {headings, headingIndex} = noteOf().targets
  const heading = headings[headingIndex.find(fragment) ?? -1]
  return [hash, null, heading ? headingTitle(heading.text) : null]
}
