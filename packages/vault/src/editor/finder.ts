import {ensure, fold} from '@blocklink/core/internal'
import {frontMatterTags, type Note, readProse} from '@blocklink/note/internal'
import type {Store} from '../store.js'
import {TrigramIndex} from './trigrams.js'

/** Returns the words of a search, with their letter case folded. */
export function wordsOf(typed: string): string[] {
  return fold(typed).split(/\s+/).filter(Boolean)
}

export function hasWords(text: string, words: string[]): boolean {
  const folded = fold(text)
  return words.every((word) => folded.includes(word))
}

/** Finds files by their names, notes by their text, and tags, in a time that hardly grows with the vault. */
export class Finder {
  /** The tags, by their folded names. */
  readonly tags: Map<string, {tag: string; paths: Set<string>}> = new Map()
  readonly #store: Store
  readonly #names = new TrigramIndex(2048)
  readonly #texts = new TrigramIndex(8192)
  readonly #tagsByPath = new Map<string, string[]>()

  /** At first the finder knows only the paths, for which no file must be read. */
  constructor(store: Store) {
    this.#store = store
    for (const path of store.paths()) this.#names.set(path, path)
  }

  /** Updates the index for a file that has been added, changed or removed. */
  update(path: string): void {
    const note = this.#store.note(path)
    const names = note ? [path, note.title, ...note.aliases].join('\n') : path
    this.#names.set(path, this.#store.has(path) ? names : undefined)
    this.#texts.set(path, note?.text)

    for (const tag of this.#tagsByPath.get(path) ?? []) {
      const {paths} = this.tags.get(fold(tag)) ?? {}
      if (paths?.delete(path) && paths.size === 0) this.tags.delete(fold(tag))
    }
    const tags = note ? tagsOf(note) : []
    this.#tagsByPath.set(path, tags)
    for (const tag of tags) {
      const entry = ensure(this.tags, fold(tag), () => ({tag, paths: new Set<string>()}))
      entry.paths.add(path)
    }
  }

  /** Yields the files whose path, title or aliases may contain some words. */
  *named(words: string[]): Iterable<string> {
    for (const path of this.#names.candidates(words)) if (this.#store.has(path)) yield path
  }

  /** Yields the notes whose text may contain some words. */
  *holding(words: string[]): Iterable<Note> {
    for (const path of this.#texts.candidates(words)) {
      const note = this.#store.note(path)
      if (note) yield note
    }
  }
}

/** The full parse is skipped for a note in which no `#` may start a tag. */
function tagsOf(note: Note): string[] {
  return /(?<![\p{L}\d#])#[^\s#^]/u.test(note.body) ? readProse(note).tags : frontMatterTags(note)
}
