// Finds the places that seem to name what is renamed but are not links: in code, queries, raw HTML or prose.
import {
  addTo,
  compareText,
  encodePath,
  fileNameOf,
  isNotePath,
  noteUrl,
  type Range,
  scanWikilink,
  withoutNoteExtension
} from '@blocklink/core/internal'
import type {Store} from '../../store.js'
import {spotsIn} from '../mentions/index.js'
import {wikilinkMention} from '../mentions/markdown.js'
import type {Mention} from '../mentions/mention.js'
import type {Spot} from '../plan.js'
import {bodyShift} from '../planner.js'
import type {Renaming} from './renaming.js'

const queryLanguage = /^\s*(?:foam-query|dataview|query|base|tasks)/

/** What to look for in the vault's texts. */
export interface Search {
  anywhere: string[]
  /** The words to look for only in queries, which name a note or folder by a bare word. */
  inQueries: string[]
  /** Finds more offsets in a file. */
  more?(path: string, text: string): number[]
  /** The ranges that the plan already changes, by file. */
  handled: Map<string, Range[]>
}

/** `isStale` says whether a link would have had to change. */
export function findUnchanged(
  store: Store,
  renaming: Renaming,
  mentions: Mention[],
  isStale: (mention: Mention) => boolean
): Spot[] {
  const handled = new Map<string, Range[]>()
  for (const {from, range} of mentions) addTo(handled, from, range)

  function more(from: string, markdown: string): number[] {
    const linked = new Set(handled.get(from)?.map(({start}) => start))
    return [...markdown.matchAll(/\[(?=\[)/g)].flatMap(({index: start}) => {
      const end = linked.has(start + 2) ? undefined : scanWikilink(markdown, start)?.end
      const mention = end && wikilinkMention({from, markdown}, {start, end})
      return mention && isStale(mention) ? start : []
    })
  }
  return search(store, {...wordsFor(renaming), more, handled})
}

function wordsFor({
  path,
  moveTo,
  isFolder,
  block
}: Renaming): Pick<Search, 'anywhere' | 'inQueries'> {
  if (!moveTo) return {anywhere: block ? [`${fileNameOf(path)}#^${block.from}`] : [], inQueries: []}
  // A name that is unchanged still finds its file, but a path to it does not.
  const name = isFolder || fileNameOf(path) === fileNameOf(moveTo) ? path : fileNameOf(path)
  const written = isFolder ? `${name}/` : name
  const route = isNotePath(path) ? noteUrl(path) : '/'
  const routes = route === '/' ? [] : [`(${route}`, `"${route}`]
  return {
    anywhere: [written, encodePath(written), ...routes],
    inQueries: [withoutNoteExtension(name)]
  }
}

/** Returns the first match on each line of the notes, canvases and bases, and of Foam's templates and queries. */
export function search(store: Store, {anywhere, inQueries, more, handled}: Search): Spot[] {
  const [words, queryWords] = [patternOf(anywhere), patternOf(inQueries)]
  const {hidden} = store.source ?? {}
  const others = ['.foam/templates', '.foam/queries'].flatMap(
    (folder) => hidden?.list(folder) ?? []
  )

  return [...store.paths(), ...others].sort(compareText).flatMap((path) => {
    const text = store.has(path) ? store.textOf(path)?.text : hidden?.read(path)
    if (!text) return []
    const bare = offsetsOf(queryWords, text)
    const queries = bare.length > 0 ? queriesIn(store, path) : []
    const offsets = [
      ...offsetsOf(words, text),
      ...bare.filter((offset) => queries.some((range) => contains(range, offset))),
      ...(more?.(path, text) ?? [])
    ].filter((offset) => !handled.get(path)?.some((range) => contains(range, offset)))
    if (offsets.length === 0) return []
    const spots = offsets.sort((left, right) => left - right).map(spotsIn(path, text))
    return spots.filter(({line}, at) => line !== spots[at - 1]?.line)
  })
}

/** Finds words in any letter case, but not inside longer ones. */
function patternOf(words: string[]): RegExp | undefined {
  const edge = String.raw`[\p{L}\p{N}_-]`
  const sources = words.map((word) => {
    const source = word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    return `${/^[("]/.test(word) ? '' : `(?<!${edge})`}${source}${word.endsWith('/') ? '' : `(?!${edge})`}`
  })
  return sources.length > 0 ? new RegExp(sources.join('|'), 'giu') : undefined
}

/** A word in the URL of another site does not refer to the vault. */
function offsetsOf(pattern: RegExp | undefined, text: string): number[] {
  return Array.from(pattern ? text.matchAll(pattern) : [], ({index}) => index).filter(
    (offset) => !/:\/\/[^\s)"'<>]*$/.test(text.slice(Math.max(offset - 500, 0), offset))
  )
}

function contains({start, end}: Range, offset: number): boolean {
  // The bracket or quote before a URL belongs to it.
  return offset >= start - 1 && offset < end
}

function queriesIn(store: Store, path: string): Range[] {
  const note = store.note(path)
  if (!note) return /\.(?:base|ya?ml)$/i.test(path) ? [{start: 0, end: Infinity}] : []
  const {blocks, offsets} = note.borrow()
  const shift = bodyShift(note)
  return blocks
    .filter(({open}) => open.type === 'fence' && queryLanguage.test(open.info))
    .map(({line, end}) => ({
      start: offsets.lineEnd(line) + shift,
      end: offsets.lineEnd(end) + shift
    }))
}
