import type {Point, Reference} from '@blocklink/core'
import {
  compareText,
  fileNameOf,
  folderOf,
  isPathName,
  joinPath,
  type Question
} from '@blocklink/core/internal'
import {folderOfIndex, nameKey} from './names.js'
import type {Note} from './note/note.js'
import {syncedLineTest} from './note/synced.js'
import {requestOf} from './request.js'
import {SetMap} from './sets.js'
import type {Edit, Store} from './store.js'

/** A wikilink, embed, Markdown link or image in a note. */
export interface Link extends Reference, Point {
  /** The note that holds it. */
  from: string
  /** The file that it leads to, private or not; absent if there is none. */
  target: string | undefined
  embed: boolean
  syntax: 'wikilink' | 'markdown'
}

/** Where one of a note's links leads. External links and site routes are no links of the vault. */
export function linkOf(store: Store, from: string, question: Question): Link | undefined {
  const request = requestOf(question)
  if (!request) return undefined
  let target = request.names.length > 0 ? undefined : from
  for (const name of request.names) target ??= store.find(name, from)?.path
  const {embed, line, column, type} = question
  return {...request.reference, from, target, embed, syntax: type, line, column}
}

/** The lists that `sync` writes would otherwise link every note back. */
function ownLinks(note: Note | undefined): Question[] {
  if (!note) return []
  const isSynced = syncedLineTest(note)
  return isSynced ? note.outline.links.filter(({line}) => !isSynced(line)) : note.outline.links
}

export function linksOf(store: Store, from: string): Link[] {
  const questions = ownLinks(store.note(from))
  return questions.flatMap((question) => linkOf(store, from, question) ?? [])
}

/**
 * Who links to whom. Notes are filed under the last segment of each name that they mention, not
 * under its target, so a change need look only at the links that could mean the changed file.
 */
export class Graph {
  readonly #store: Store
  readonly #linkers = new SetMap<Note>()
  readonly #embedders = new SetMap<Note>()
  readonly #mentions = new WeakMap<Note, SetMap<Question>>()
  /** Receives the notes whose pages a change alters. */
  onChange: ((path: string, affected: Set<string>) => void) | undefined

  constructor(store: Store) {
    this.#store = store
    for (const path of store.paths()) this.#file(store.note(path), true)
    store.observer = (edit, commit) => this.#observe(edit, commit)
  }

  /** The links that lead to a file, in order of path and position. */
  backlinks(path: string): Link[] {
    return [...this.#linksTo(path, keysOf(path, this.#store.note(path)), false)].sort(
      (left, right) =>
        compareText(left.from, right.from) || left.line - right.line || left.column - right.column
    )
  }

  *#linksTo(path: string, keys: Set<string>, embedsOnly: boolean): Iterable<Link> {
    for (const key of keys) {
      for (const note of (embedsOnly ? this.#embedders : this.#linkers).get(key)) {
        for (const question of this.#mentions.get(note)?.get(key) ?? []) {
          const link =
            question.embed || !embedsOnly ? linkOf(this.#store, note.path, question) : undefined
          if (link?.target === path) yield link
        }
      }
    }
  }

  #file(note: Note | undefined, present: boolean): void {
    if (!note) return
    const mentions = new SetMap<Question>()
    for (const question of ownLinks(note)) {
      const name = requestOf(question)?.reference.name
      if (name === undefined) continue
      const path = !name ? note.path : joinPath(isPathName(name) ? folderOf(note.path) : '', name)
      const key = keyOf(path ?? name)
      mentions.toggle(key, question, true)
      this.#linkers.toggle(key, note, present)
      if (question.embed) this.#embedders.toggle(key, note, present)
    }
    if (present) this.#mentions.set(note, mentions)
  }

  #observe({path, before, after, structural}: Edit, commit: () => void): void {
    const keys = keysOf(path, before, after)
    // While a note looks the same from outside, links to it stay as they are.
    const embedsOnly = !structural && surfaceOf(before) === surfaceOf(after)
    const affected = new Set([path])
    const collect = (): void => {
      if (!this.onChange) return
      for (const {from} of this.#linksTo(path, keys, embedsOnly)) affected.add(from)
    }

    collect()
    commit()
    this.#file(before, false)
    this.#file(after, true)
    collect()
    if (!this.onChange) return

    // A set visits what is added while it is being visited, so this follows embeds to any depth.
    for (const page of affected) {
      for (const {from} of this.#linksTo(page, keysOf(page, this.#store.note(page)), true))
        affected.add(from)
    }
    if (!after) affected.delete(path)
    this.onChange(path, affected)
  }
}

function keyOf(name: string): string {
  return nameKey(fileNameOf(name))
}

/** The keys of all names that could mean a file. */
function keysOf(path: string, ...versions: Array<Note | undefined>): Set<string> {
  const folder = folderOfIndex(path)
  const aliases = versions.flatMap((note) => note?.aliases ?? [])
  return new Set([path, ...(folder === undefined ? [] : [folder]), ...aliases].map(keyOf))
}

/** All that a link to a note can depend on. */
function surfaceOf(note: Note | undefined): string {
  if (!note) return ''
  const {headings, named} = note.outline
  const outline = headings.map(({depth, text}) => depth + text)
  return JSON.stringify([
    note.text.slice(0, note.head.offset),
    note.hidden,
    note.title,
    outline,
    [...named.keys()]
  ])
}
