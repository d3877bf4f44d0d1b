import type {Point, Reference} from '@blocklink/core'
import {
  addTo,
  compareText,
  fileNameOf,
  folderOf,
  isPathName,
  joinPath,
  type LinkRequest,
  SetMap
} from '@blocklink/core/internal'
import {folderOfIndex, nameKey, parseLink} from '@blocklink/linker/internal'
import {
  contentsOfNote,
  excerptOf,
  type Note,
  type PropertyLink,
  propertyLinks
} from '@blocklink/note/internal'
import type {Edit, Store} from './store.js'

/** A wikilink, embed, Markdown link or image in a note, or a link in its front matter. */
export interface Link extends Reference, Point {
  /** The path of the note that contains the link. */
  from: string
  /** The path of the file that the link leads to, even if that is private. Undefined if there is no such file. */
  target: string | undefined
  embed: boolean
  syntax: 'wikilink' | 'markdown'
  /** For a link in front matter, its key. Nested keys are joined with dots. */
  property?: string
}

/** Resolves one of a note's links. Returns undefined for an external link or a route of the site. */
export function linkOf(
  store: Store,
  from: string,
  request: LinkRequest | PropertyLink
): Link | undefined {
  const parsed = parseLink(request)
  if (!parsed) return undefined
  let target = parsed.names.length > 0 ? undefined : from
  for (const name of parsed.names) target ??= store.find(name, from)?.path
  const {embed, line, column, type} = request
  if (target === undefined && type === 'markdown' && parsed.reference.name.endsWith('/'))
    return undefined
  const link: Link = Object.assign({}, parsed.reference, {
    from,
    target,
    embed,
    syntax: type,
    line,
    column
  })
  if ('property' in request) link.property = request.property
  return link
}

/** Returns a note's links without those that `sync` wrote, which would make every link mutual. */
function ownLinks(note: Note | undefined): LinkRequest[] {
  if (!note) return []
  const isSynced = note.syncedLineTest()
  const {links} = contentsOfNote(note)
  return [...propertyLinks(note), ...(isSynced ? links.filter(({line}) => !isSynced(line)) : links)]
}

export function linksOf(store: Store, from: string): Link[] {
  const requests = ownLinks(store.note(from))
  return requests.flatMap((request) => linkOf(store, from, request) ?? [])
}

/**
 * The links between notes. A note is indexed by the last segment of each name that it mentions, and not by its
 * targets, so a change to a file needs to look only at the links that could refer to that file.
 */
export class Graph {
  readonly #store: Store
  readonly #linkers = new SetMap<Note>()
  readonly #embedders = new SetMap<Note>()
  readonly #mentions = new WeakMap<Note, Map<string, LinkRequest[]>>()
  /** Called with the notes whose pages a change affects. */
  onChange: ((path: string, affected: Set<string>) => void) | undefined

  /** The graph starts with the links of `paths`, and adds those of each note that changes or appears later. */
  constructor(store: Store, paths: Iterable<string> = store.paths()) {
    this.#store = store
    for (const path of paths) this.add(path)
    store.observer = (edit, commit) => this.#observe(edit, commit)
  }

  add(path: string): void {
    const note = this.#store.note(path)
    if (note && !this.#mentions.has(note)) this.#file(note, true)
  }

  /** Returns the links that lead to a file, sorted by path and position. */
  backlinks(path: string): Link[] {
    return [...this.#linksTo(path, keysOf(path, this.#store.note(path)), false)].sort(
      (left, right) =>
        compareText(left.from, right.from) || left.line - right.line || left.column - right.column
    )
  }

  /** Returns the notes that may link to a file, without resolving any link. */
  linkersOf(path: string): string[] {
    const keys = [...keysOf(path, this.#store.note(path))]
    return keys.flatMap((key) => Array.from(this.#linkers.get(key), (note) => note.path))
  }

  *#linksTo(path: string, keys: Set<string>, embedsOnly: boolean): Iterable<Link> {
    for (const key of keys) {
      for (const note of (embedsOnly ? this.#embedders : this.#linkers).get(key)) {
        for (const request of this.#mentions.get(note)?.get(key) ?? []) {
          const link =
            request.embed || !embedsOnly ? linkOf(this.#store, note.path, request) : undefined
          if (link?.target === path) yield link
        }
      }
    }
  }

  #file(note: Note | undefined, present: boolean): void {
    if (!note) return
    const mentions = new Map<string, LinkRequest[]>()
    for (const request of ownLinks(note)) {
      const name = parseLink(request)?.reference.name
      if (name === undefined) continue
      const path = !name ? note.path : joinPath(isPathName(name) ? folderOf(note.path) : '', name)
      const key = keyOf(path ?? name)
      addTo(mentions, key, request)
      this.#linkers.toggle(key, note, present)
      if (request.embed) this.#embedders.toggle(key, note, present)
    }
    if (present) this.#mentions.set(note, mentions)
    else this.#mentions.delete(note)
  }

  #observe({path, before, after, structural}: Edit, commit: () => void): void {
    const keys = keysOf(path, before, after)
    // If the note's title, headings and ids are unchanged, only its embeds are affected.
    const embedsOnly = !structural && linkFactsOf(before) === linkFactsOf(after)
    const links: Link[] = []
    const collect = (): void => {
      for (const link of this.onChange ? this.#linksTo(path, keys, embedsOnly) : [])
        links.push(link)
    }

    collect()
    commit()
    this.#file(before, false)
    this.#file(after, true)
    collect()
    if (!this.onChange) return

    const affected = this.#pagesShowing(links).add(path)
    if (!after) affected.delete(path)
    this.onChange(path, affected)
  }

  /** Returns the notes that contain some links, and the notes that embed those links at any depth. */
  #pagesShowing(links: Link[]): Set<string> {
    const pages = new Set<string>()
    const hidden = new Map<string, Link[]>()
    // A loop over an array also visits the items that are added to it.
    for (const {from, line} of links) {
      const note = this.#store.note(from)
      if (!note) continue
      pages.add(from)
      const embeds = hidden.get(from) ?? [...this.#linksTo(from, keysOf(from, note), true)]
      hidden.set(
        from,
        embeds.filter((embed) => !(shows(note, embed.fragment, line) && links.push(embed)))
      )
    }
    return pages
  }
}

/** Returns true if an embed of a note may show one of its lines. An excerpt's footnotes may come from any line. */
function shows(note: Note, fragment: string | undefined, line: number): boolean {
  const excerpt = excerptOf(note, fragment, true)
  if (!excerpt) return false
  const [first, last] = excerpt.lines
  return (line >= first && line <= last) || excerpt.markdown.includes('[^')
}

function keyOf(name: string): string {
  return nameKey(fileNameOf(name))
}

/** Returns the keys of all names that could refer to a file. */
function keysOf(path: string, ...versions: Array<Note | undefined>): Set<string> {
  const folder = folderOfIndex(path)
  const aliases = versions.flatMap((note) => note?.aliases ?? [])
  return new Set([path, ...(folder === undefined ? [] : [folder]), ...aliases].map(keyOf))
}

/** Returns everything about a note that a link to it can depend on. */
function linkFactsOf(note: Note | undefined): string {
  if (!note) return ''
  const {headings, ids} = note.targets
  const outline = headings.map(({depth, text}) => depth + text)
  return JSON.stringify([
    note.text.slice(0, note.head.offset),
    note.hidden,
    note.title,
    outline,
    [...ids]
  ])
}
