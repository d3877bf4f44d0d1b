import {
  blockHtmlId,
  blockOfFragment,
  encodeFragment,
  guessId,
  type Heading,
  headingsOfFragment,
  headingTitle
} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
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
  const id = found.kind === 'page' ? idOnPage(page, fragment) : idInNote(page, found.note, fragment)
  if (id === undefined) return {url, href: undefined}
  if (onPage && blockOfFragment(fragment) === undefined) page.needsHeadingIds = true
  const hash = encodeFragment((page.options.fragmentPrefix ?? '') + id)
  return {url, href: `${onPage && !name ? '' : url}#${hash}`}
}

function idOnPage(page: Page, fragment: string): string | undefined {
  const block = blockOfFragment(fragment)
  if (block !== undefined)
    return page.blockIds.has(block) ? blockHtmlId(block, page.options) : undefined
  const {index, ids} = page.headings
  return ids[index.find(fragment) ?? -1] ?? ownId(page.source, fragment)
}

function idInNote(page: Page, note: Note | undefined, fragment: string): string | undefined {
  if (!note || note.refusal) return guessId(fragment, page.options)
  const {targets} = note
  const block = blockOfFragment(fragment)
  if (block !== undefined)
    return targets.ids.has(block) ? blockHtmlId(block, page.options) : undefined
  const index = targets.headingIndex.find(fragment)
  return index === undefined ? ownId(note.body, fragment) : page.headingIdsOf(note)[index]
}

/** An id that the author set in raw HTML. */
function ownId(markdown: string, fragment: string): string | undefined {
  const values = [`"${fragment}"`, `'${fragment}'`, `${fragment} `, `${fragment}>`]
  const forms = ['id', 'name'].flatMap((key) => values.map((value) => ` ${key}=${value}`))
  return forms.some((form) => markdown.includes(form)) ? fragment : undefined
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
  const targets = found.kind === 'note' ? found.note?.targets : undefined
  const where = found.kind === 'page' ? 'This note' : `"${found.target.path}"`
  const block = blockOfFragment(fragment)

  if (block === undefined) {
    const headings: readonly Heading[] = targets?.headings ?? page.headings.index.headings
    const titles = (): string[] => headings.map(({text}) => headingTitle(text))
    const guess = nearestIn(headings, titles, headingsOfFragment(fragment).at(-1) ?? '')
    const message = `${where} has no heading "${fragment}"`
    passage.report(found.question, 'missing-heading', message, guess && `Did you mean "${guess}"?`)
    return
  }

  const moved = whereMoved(page, fragment)
  const ids = targets?.ids ?? page.blockIds
  const guess = nearestIn(ids, () => ids.keys(), block)
  const some = []
  for (const id of ids.keys()) if (some.push(`^${id}`) === 5) break
  const list =
    some.length > 0 ? `It has ${some.join(', ')}${ids.size > 5 ? ' and more' : ''}` : undefined
  const message = `${where} has no block ^${block}`
  passage.report(
    found.question,
    'missing-block',
    message,
    moved ?? (guess ? `Did you mean ^${guess}?` : list)
  )
}

/** A suggestion, if just one note has the block that a fragment names. */
export function whereMoved({linker}: Page, fragment = ''): string | undefined {
  const id = blockOfFragment(fragment)
  const holder = id === undefined ? undefined : linker.fast.noteWithBlock?.(id)
  return holder && `^${id} is now in "${holder}"`
}
