// Reports on a vault. They include private notes, but not comments or what `sync` has written.
import {
  blockOfFragment,
  compareText,
  ensure,
  extensionOf,
  fold,
  isNotePath,
  joinPath,
  mayHoldMarker,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {
  contentsOfNote,
  groupTags,
  type NamedBlock,
  type Note,
  namedBlocks,
  propertyLinks,
  propertySentence,
  readProse,
  sentenceAt
} from '@blocklink/note/internal'
import {type Link, linkOf, linksOf} from '../graph.js'
import {publishedView} from '../published/view.js'
import type {Store} from '../store.js'
import {currentStore, type Vault} from '../vault.js'
import {findFile, findNote, findPlace, placeOf, readReference} from './locate.js'
import {EditError} from './plan.js'

/** A link with the sentence around it. */
export interface Citation extends Link {
  sentence: string
}

export interface GraphSummary {
  counts: Record<'notes' | 'attachments' | 'blocks' | 'links' | 'embeds', number>
  /** The ten notes to which the most other notes link. */
  hubs: Array<{path: string; linkedFrom: number}>
  /** The notes that have no link to or from another note. */
  orphans: string[]
  /** The names that resolve to no file, with the most linked first. */
  missing: Array<{name: string; paths: string[]}>
}

function* notesOf(store: Store): Iterable<Note> {
  for (const path of [...store.paths()].filter(isNotePath).sort(compareText))
    yield store.note(path) as Note
}

/** Returns the links from other notes to a file (`a`), or all links to a heading (`a#H`) or block (`a#^id`). */
export function backlinks(vault: Vault, reference: string): Citation[] {
  const store = currentStore(vault)
  const view = publishedView(store)
  const {name, fragment} = readReference(store, reference)
  const path = findFile(store, name)
  const target = view.note(path)
  const place = fragment && target ? findPlace(target, fragment) : undefined
  const cites = (link: Link | undefined): link is Link =>
    link?.target === path &&
    (place === undefined ? link.from !== path : placeOf(target, link.fragment) === place)
  const citations: Citation[] = []

  for (const note of notesOf(view)) {
    let sentences: Array<{value: string; offset: number}> | undefined
    for (const request of propertyLinks(note)) {
      const link = linkOf(view, note.path, request)
      if (cites(link)) citations.push({...link, sentence: propertySentence(request)})
    }
    for (const [index, request] of contentsOfNote(note).links.entries()) {
      const link = linkOf(view, note.path, request)
      if (!cites(link)) continue
      sentences ??= readProse(note).prose.flatMap(({value, links}) =>
        links.map((offset) => ({value, offset}))
      )
      const {value = '', offset = 0} = sentences[index] ?? {}
      citations.push({...link, ...note.origin(link), sentence: sentenceAt(value, offset)})
    }
  }
  return citations
}

/**
 * Returns the blocks that have an id: in a note, in a folder such as `docs/`, or by default in the whole vault.
 * With `unused`, it returns only those that no link or embed names.
 */
export function blocks(
  vault: Vault,
  name = '/',
  {unused}: {unused?: boolean | undefined} = {}
): Array<NamedBlock & {path: string}> {
  const store = currentStore(vault)
  const view = publishedView(store)
  const notes = name.endsWith('/')
    ? notesIn(view, name)
    : [view.note(findNote(store, readReference(store, name).name).path) as Note]
  const cited = unused ? citedBlocks(view) : undefined
  return notes.flatMap((note) =>
    (mayHoldMarker(note.text) ? namedBlocks(note, readProse(note).prose) : [])
      .filter(({id}) => !cited?.has(`${id} ${note.path}`))
      .map((block) => ({path: note.path, ...block}))
  )
}

function notesIn(store: Store, name: string): Note[] {
  const folder = joinPath('', name)
  const notes = [...notesOf(store)].filter(
    ({path}) => folder === '' || path.startsWith(`${folder}/`)
  )
  if (notes.length === 0 && folder !== '') throw new EditError(`There is no note in "${name}"`)
  return notes
}

/** Returns each block that a link names, as its id and its note's path. */
function citedBlocks(store: Store): Set<string> {
  const cited = new Set<string>()
  for (const note of notesOf(store)) {
    for (const {target, fragment = ''} of linksOf(store, note.path)) {
      const id = blockOfFragment(fragment)
      if (target && id !== undefined) cited.add(`${id} ${target}`)
    }
  }
  return cited
}

/** Returns every tag with its notes, or only one tag and those nested in it, such as `a/b`. */
export function tags(vault: Vault, tag?: string): Array<{tag: string; paths: string[]}> {
  const wanted = tag && `${tag.replace(/^#|\/$/g, '').toLowerCase()}/`
  const tagged = [...notesOf(publishedView(currentStore(vault)))].map((note) => ({
    path: note.path,
    tags: readProse(note).tags
  }))
  return groupTags(tagged).filter(
    (entry) => !wanted || `${entry.tag.toLowerCase()}/`.startsWith(wanted)
  )
}

export function graph(vault: Vault): GraphSummary {
  const view = publishedView(currentStore(vault))
  const counts = {notes: 0, attachments: 0, blocks: 0, links: 0, embeds: 0}
  const incoming = new Map<string, number>()
  const orphans = new Set<string>()
  const missing = new Map<string, {name: string; paths: string[]}>()

  for (const {
    path,
    targets: {ids}
  } of notesOf(view)) {
    counts.notes++
    counts.blocks += ids.size
    const targets = new Set<string>()
    for (const {name, target, embed, syntax} of linksOf(view, path)) {
      // A Markdown link with no extension may be a route of the site.
      if (target === undefined && syntax === 'markdown' && !extensionOf(name)) continue
      counts[embed ? 'embeds' : 'links']++
      if (target === undefined) {
        const key = fold(withoutNoteExtension(name))
        const entry = ensure(missing, key, () => ({name, paths: []}))
        if (entry.paths.at(-1) !== path) entry.paths.push(path)
      } else if (target !== path && isNotePath(target)) {
        targets.add(target)
      }
    }
    for (const target of targets) incoming.set(target, (incoming.get(target) ?? 0) + 1)
    if (targets.size === 0) orphans.add(path)
  }

  counts.attachments = [...view.paths()].length - counts.notes
  const hubs = [...incoming].map(([path, linkedFrom]) => ({path, linkedFrom}))
  return {
    counts,
    hubs: hubs
      .sort(
        (left, right) => right.linkedFrom - left.linkedFrom || compareText(left.path, right.path)
      )
      .slice(0, 10),
    orphans: [...orphans].filter((path) => !incoming.has(path)),
    missing: [...missing.values()].sort(
      (left, right) => right.paths.length - left.paths.length || compareText(left.name, right.name)
    )
  }
}
