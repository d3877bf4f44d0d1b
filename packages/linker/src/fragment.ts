import {
  blockOfFragment,
  encodeFragment,
  guessId,
  headingsOfFragment,
  headingTitle
} from '@blocklink/core/internal'
import {nearMarker} from '@blocklink/note/internal'
import {doubtAbout, doubtOnPage} from './doubt.js'
import type {Landing} from './landing.js'
import type {Finding} from './lookup.js'
import {Nearest} from './nearest.js'
import type {Page} from './page.js'
import type {Passage} from './passage.js'

/** A finding that leads somewhere. */
export type Found = Extract<Finding, {kind: 'page' | 'file' | 'note'}>

/** The URL of a link's note or file, and with its fragment, unless that is not there. */
export function hrefOf({page}: Passage, found: Found): {url: string; href: string | undefined} {
  const {fragment, name} = found.reference
  const url = found.kind === 'page' ? page.url : found.target.url + found.query
  if (!fragment) return {url, href: url}
  if (found.kind === 'file') return {url, href: `${url}#${encodeFragment(fragment)}`}

  const onPage = found.kind === 'page' || found.target.path === page.path
  const landing = landingOf(page, found)
  const isUrl = found.request.type === 'markdown'
  const id = landing ? landing.idOf(fragment, isUrl) : guessId(fragment, page.options)
  if (id === undefined) return {url, href: undefined}
  if (onPage && blockOfFragment(fragment) === undefined) page.needsHeadingIds = true
  const hash = encodeFragment((page.options.fragmentPrefix ?? '') + id)
  return {url, href: `${onPage && !name ? '' : url}#${hash}`}
}

/** Where a link's fragment can land; nothing if its note cannot be read. */
function landingOf(page: Page, found: Found): Landing | undefined {
  if (found.kind === 'page') return page.landing
  return found.kind === 'note' ? found.reading?.landing : undefined
}

/** Report a link whose fragment is there, if it may not land all the same. */
export function reportDoubt(passage: Passage, found: Found): void {
  const {page} = passage
  const {fragment} = found.reference
  if (!fragment || found.kind === 'file') return
  const doubt =
    found.kind === 'page'
      ? doubtOnPage(page, fragment)
      : found.reading && doubtAbout(page, found.reading, fragment)
  if (!doubt) return
  const message = `The link to "${fragment}" may not land: ${doubt.cause}`
  passage.report(found.request, 'unsure-link', message, doubt.suggestion)
}

/** Keyed by the collection of ids or headings. */
const nearest = new WeakMap<object, Nearest>()

function nearestIn(key: object, words: () => Iterable<string>, word: string): string | undefined {
  const index = nearest.get(key) ?? new Nearest(words())
  nearest.set(key, index)
  return index.find(word)
}

/** Report that a note lacks a link's block or heading, with what it has instead. */
export function reportFragment(passage: Passage, found: Found): void {
  const {page} = passage
  const {fragment = ''} = found.reference
  const {headings, blocks: ids} = landingOf(page, found) as Landing
  const where = found.kind === 'page' ? 'This note' : `"${found.target.path}"`
  const block = blockOfFragment(fragment)

  if (block === undefined) {
    const titles = (): string[] =>
      headings.flatMap(({text, isUnrendered}) => (isUnrendered ? [] : headingTitle(text)))
    const guess = nearestIn(headings, titles, headingsOfFragment(fragment).at(-1) ?? '')
    const message = `${where} has no heading "${fragment}"`
    passage.report(found.request, 'missing-heading', message, guess && `Did you mean "${guess}"?`)
    return
  }

  const cause = whyNoMarker(page, found, block) ?? whereMoved(page, fragment)
  const guess = nearestIn(ids, () => ids.keys(), block)
  const some = []
  for (const id of ids.keys()) if (some.push(`^${id}`) === 5) break
  const list =
    some.length > 0 ? `It has ${some.join(', ')}${ids.size > 5 ? ' and more' : ''}` : undefined
  const message = `${where} has no block ^${block}`
  passage.report(
    found.request,
    'missing-block',
    message,
    cause ?? (guess ? `Did you mean ^${guess}?` : list)
  )
}

/** A suggestion, if an id stands in a note's text and its page has no such block. */
function whyNoMarker(page: Page, found: Found, id: string): string | undefined {
  const note = found.kind === 'note' ? found.note : page.note
  if (!note) return undefined
  if (note.targets.renderedIds.has(id))
    return `In this site's Markdown, ^${id} is text and no marker`
  if (note.targets.ids.has(id)) return `^${id} is in a footnote that nothing calls`

  // A page of HTML has no text of its own, so the note that it was made from is read.
  const text = found.kind === 'page' ? (page.stored ?? note) : note
  const near = text.text.includes('^') ? nearMarker(text.borrow(), id) : undefined
  if (!near) return undefined
  const {line} = text.origin({line: near.line, column: 1})
  return `^${id} on line ${line} is no marker: it ${near.cause}`
}

/** A suggestion, if just one note has the block that a fragment names. */
export function whereMoved({linker}: Page, fragment = ''): string | undefined {
  const id = blockOfFragment(fragment)
  const holder = id === undefined ? undefined : linker.vault.noteWithBlock?.(id)
  return holder && `^${id} is now in "${holder}"`
}
