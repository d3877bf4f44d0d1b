import {
  blockOfFragment,
  encodeFragment,
  ensure,
  guessId,
  headingsOfFragment,
  headingTitle,
  type LinkTargets
} from '@blocklink/core/internal'
import {Nearest} from '../nearest.js'
import type {PageContext} from '../page.js'
import type {Passage} from '../passage.js'
import type {Found} from './lookup.js'

/** Returns the URL of a link's note or file, and as `href` the URL with its fragment, unless that is missing. */
export function hrefOf({page}: Passage, found: Found): {url: string; href: string | undefined} {
  const {fragment, name} = found.reference
  const url = found.kind === 'page' ? page.url : found.target.url + found.query
  if (!fragment) return {url, href: url}
  if (found.kind === 'file') return {url, href: `${url}#${encodeFragment(fragment)}`}

  let id = idIn(page, found, fragment)
  if (id === undefined && found.kind === 'note' && found.note) {
    found.targets = page.indexerFor(found.note).allTargets(found.note, fragment) ?? found.targets
    id = idIn(page, found, fragment)
  }
  if (id === undefined) return {url, href: undefined}
  const isOnPage = found.kind === 'page' || found.target.path === page.path
  if (isOnPage && blockOfFragment(fragment) === undefined) page.needsHeadingIds = true
  const hash = encodeFragment((page.options.fragmentPrefix ?? '') + id)
  return {url, href: `${isOnPage && !name ? '' : url}#${hash}`}
}

function idIn(page: PageContext, found: Found, fragment: string): string | undefined {
  const {options, linker} = page
  const targets = targetsOf(page, found)
  if (!targets) return guessId(fragment, options)
  // A Markdown link may spell out an id, which then wins over a heading with that text.
  const isId = found.request.type === 'markdown' && blockOfFragment(fragment) === undefined
  if (isId && targets.hasId(fragment, options)) return fragment
  return targets.idOf(fragment, options, linker.conventions.headingSources)
}

/** Returns undefined if the link's note cannot be read or parsed. */
function targetsOf(page: PageContext, found: Found): LinkTargets | undefined {
  if (found.kind === 'page') return page.targets
  return found.kind === 'note' && !(found.targets instanceof Error) ? found.targets : undefined
}

/** Warns about a link that was given an id which the finished page may not have. */
export function reportUnsureLink(passage: Passage, found: Found): void {
  const {page} = passage
  const {fragment} = found.reference
  if (!fragment || found.kind === 'file') return
  const warn = (cause: string, suggestion?: string): void => {
    const message = `The link to "${fragment}" may not land: ${cause}`
    passage.report(found.request, 'unsure-link', message, suggestion)
  }
  if (found.kind === 'note' && found.targets instanceof Error && !found.request.embed)
    warn(`this site's Markdown parser fails on "${found.target.path}": ${found.targets.message}`)

  const targets = blockOfFragment(fragment) === undefined ? targetsOf(page, found) : undefined
  const position = targets?.headingIndex.find(fragment, page.linker.conventions.headingSources)
  if (!targets || position === undefined) return
  const {hasFootnote, id} = targets.headings[position] ?? {}
  const isSluggedByHost = found.kind === 'note' && !page.options.headingIds && !page.options.slug
  if (targets.headingIds(page.options)[position] === '') {
    warn('the heading has no letter or digit, so it gets no id', 'Link to a ^id on the heading')
  } else if (hasFootnote && id === undefined && isSluggedByHost) {
    const suggestion = 'Link to a ^id on the heading, or set `headingIds: true`'
    warn('the heading calls a footnote, whose number some hosts put in its id', suggestion)
  }
}

/** The indexes for suggestions, by the collection of ids or headings. */
const nearest = new WeakMap<object, Nearest>()

function nearestIn(key: object, words: () => Iterable<string>, word: string): string | undefined {
  const index = ensure(nearest, key, () => new Nearest(words()))
  return index.find(word)
}

/** Reports that a note lacks a link's block or heading, and suggests what it has instead. */
export function reportMissingFragment(passage: Passage, found: Found): void {
  const {page} = passage
  const {fragment = ''} = found.reference
  const targets = targetsOf(page, found) as LinkTargets
  const where = found.kind === 'page' ? 'This note' : `"${found.target.path}"`
  const block = blockOfFragment(fragment)

  if (block === undefined) {
    const {headings} = targets
    const titles = (): string[] =>
      headings.flatMap(({text, isUnrendered}) => (isUnrendered ? [] : headingTitle(text)))
    const guess = nearestIn(headings, titles, headingsOfFragment(fragment).at(-1) ?? '')
    const message = `${where} has no heading "${fragment}"`
    passage.report(found.request, 'missing-heading', message, guess && `Did you mean "${guess}"?`)
    return
  }

  const ids = targets.renderedIds
  const cause = whyNoMarker(page, found, block) ?? whereMoved(page, fragment)
  const guess = nearestIn(ids, () => ids, block)
  const some = []
  for (const id of ids) if (some.push(`^${id}`) === 5) break
  const list =
    some.length > 0 ? `It has ${some.join(', ')}${ids.size > 5 ? ' and more' : ''}` : undefined
  const suggestion = cause ?? (guess ? `Did you mean ^${guess}?` : list)
  passage.report(found.request, 'missing-block', `${where} has no block ^${block}`, suggestion)
}

/** Explains why an id that is written in a note names no block on its page. */
function whyNoMarker(page: PageContext, found: Found, id: string): string | undefined {
  // A page of HTML has no Markdown of its own, so the note that it was made from is preferred.
  const note = found.kind === 'note' ? found.note : (page.stored ?? page.note)
  const index = note?.text.includes('^') ? page.indexerFor(note).index(note) : undefined
  if (!note || !index || index instanceof Error) return undefined
  const {block} = index.anchors.find((anchor) => anchor.id === id && anchor.block) ?? {}
  if (block && index.isRendered(block))
    return `In this site's Markdown, ^${id} is text and no marker`
  if (block) return `^${id} is in a footnote that nothing calls`

  const near = page.linker.nearMarker?.(index, id)
  if (!near) return undefined
  const {line} = note.origin({line: near.line, column: 1})
  return `^${id} on line ${line} is no marker: it ${near.cause}`
}

/** Suggests the note that has a fragment's block, if exactly one note has it. */
export function whereMoved({linker}: PageContext, fragment = ''): string | undefined {
  const id = blockOfFragment(fragment)
  const path = id === undefined ? undefined : linker.vault.noteWithBlock?.(id)
  return path && `^${id} is now in "${path}"`
}
