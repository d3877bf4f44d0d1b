import type {Diagnostic} from '@blocklink/core'
import {countWhile, ensure, fileNameOf} from '@blocklink/core/internal'
import {conventionsOf} from '@blocklink/linker/internal'
import {Note} from '@blocklink/note/internal'
import {publishedNote} from '@blocklink/note/internal/published'
import {isBase, type Store} from '@blocklink/vault/internal'
import type {Views} from '../query/find.js'
import {basePage} from './base.js'
import {canvasPage} from './canvas.js'
import type {PageText} from './page-text.js'

/**
 * The pages of canvases and bases. Each is a note that is made from its file, and has the file's path with `.md`
 * after it. No name resolves to such a note, and the store does not list it.
 */
export class FilePages {
  readonly #store: Store
  readonly #views: Views
  #pages = new Map<string, PageText & {note: Note}>()
  /** The pages before the last change. One whose text is the same keeps its note, which has been parsed. */
  #earlier = this.#pages

  /** Makes the store return these notes. */
  constructor(store: Store, views: Views) {
    this.#store = store
    this.#views = views
    store.filePages = this
  }

  /** Call this after each change to the vault. */
  forget(): void {
    this.#earlier = this.#pages
    this.#pages = new Map()
  }

  /** Returns the path of a file's page, if it can have one. */
  pageOf(file: string): string | undefined {
    const store = this.#store
    const kind = /\.(canvas|base)$/i.exec(file)?.[1]?.toLowerCase()
    if (!kind || this.#views[kind === 'base' ? 'bases' : 'canvas'] === false) return undefined
    if (!store.has(file) || store.isPrivate(file)) return undefined
    let path = `${file}.md`
    while (store.has(path)) path = path.replace(/\.md$/, '_$&')
    return path
  }

  /** Returns the file that a path is the page of, if it is one. */
  fileOf(path: string): string | undefined {
    const file = /^(.+\.(?:canvas|base))_*\.md$/is.exec(path)?.[1]
    return file !== undefined && this.pageOf(file) === path ? file : undefined
  }

  note(path: string): Note | undefined {
    return this.#page(path)?.note
  }

  #page(path: string): (PageText & {note: Note}) | undefined {
    const file = this.fileOf(path)
    if (file === undefined) return undefined
    return ensure(this.#pages, path, () => {
      // Each card has lost its comments already. A stray mark in one must not pair with that in another.
      const given = this.#store.options.dialect
      const dialect = {...given, conventions: {...conventionsOf(given), comments: false}}
      const head = `---\ntitle: ${JSON.stringify(fileNameOf(file).replace(/\.\w+$/, ''))}\n---\n`
      const page = (isBase(file) ? basePage : canvasPage)(this.#store, file, head)
      const earlier = this.#earlier.get(path)
      const note =
        earlier?.text === page.text
          ? earlier.note
          : publishedNote(new Note(path, {data: page.text}, Infinity, dialect), dialect)
      return {...page, note}
    })
  }

  /** Returns the problems that making some pages has found. */
  problemsOf(paths: Iterable<string>): Diagnostic[] {
    return [...paths].flatMap((path) => this.#page(path)?.diagnostics ?? [])
  }

  /** Moves the diagnostics of these pages to their files. */
  inFiles(diagnostics: Diagnostic[]): Diagnostic[] {
    return diagnostics.flatMap((diagnostic) => {
      const {path, line, code, message} = diagnostic
      const lines = this.#page(path)?.lines
      // A canvas often has a card of the note that embeds it. That card is a link, and the author has made no mistake.
      if (code === 'embed-cycle' && (lines || /\.canvas\b/i.test(message))) return []
      if (!lines) return diagnostic
      const inFile = lines[countWhile(lines, ({inPage}) => inPage <= line) - 1]?.inFile ?? 1
      return {...diagnostic, path: this.fileOf(path) as string, line: inFile, column: 1}
    })
  }
}
