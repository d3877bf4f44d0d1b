import type {Diagnostic, Dialect, FrontMatter, Options, VaultOptions} from '@blocklink/core'
import {
  fileNameOf,
  fileUrl,
  isNotePath,
  isPathName,
  joinPath,
  limitsOf,
  noteUrl,
  permalinkUrl,
  possibleIds,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {
  conventionsOf,
  Nearest,
  type NoteText,
  type RankedTarget,
  textOf
} from '@blocklink/linker/internal'
import {type Content, Note, publishedNote, readContent} from '@blocklink/note/internal'
import {BlockIndex} from './block-index.js'
import type {Freshness} from './freshness.js'
import {AliasIndex, LanguageIndex, type Match, NameIndex} from './name-index.js'
import {
  type PrivacyOptions,
  type PrivacyRule,
  type PrivacySource,
  privacyRule,
  type Reason,
  type Verdict
} from './privacy/rule.js'
import type {Settings} from './settings/settings.js'
import {publicTarget} from './target.js'

export interface StoreOptions extends VaultOptions {
  dialect?: Dialect | undefined
}

/** What Blocklink's own packages may ask of a store. */
export interface StoreHooks extends Omit<PrivacyOptions, keyof VaultOptions> {
  /** A folder to skip, such as that of the output. */
  ignore?: string | undefined
  /** Returns false for a file or folder that is no part of the vault. */
  isListed?: ((path: string, isFolder: boolean) => boolean) | undefined
  /** Skip folders that hold Blocklink's own output. */
  ignoreOutput?: boolean | undefined
  /** Finds the problems of a published note that only the publisher knows of, such as bad formulas. */
  checkNote?: ((note: Note) => Diagnostic[]) | undefined
  /** Finds the mistakes in the queries of the published notes, from the options of their pages. */
  checkQueries?: ((options: Options, paths: string[]) => Diagnostic[]) | undefined
  /** The folder of a file's language and that of the default one, where names are looked up first. */
  languageFolders?: ((path: string) => string[]) | undefined
  /** A note's front matter as its host has read it, where that is to count. */
  frontMatterOf?: ((note: Note) => FrontMatter | undefined) | undefined
  /** How many levels of folders are listed below the root. Default: all. */
  depth?: number | undefined
  /** Read notes as they are published: without comments. */
  prepare?: boolean | undefined
  /**
   * The front matter of a note that was just read, as it is once prepared, if that is known. The rest
   * of the note is then left as bytes until it is needed.
   */
  recall?: ((path: string) => string | undefined) | undefined
  /** The block ids of a note whose front matter was recalled, if those are known too. */
  recallBlocks?: ((path: string) => readonly string[] | undefined) | undefined
  /** Hears of each file that is read from disk, while its bytes hold. */
  onRead?: ((path: string, content: Content) => void) | undefined
  /** Hears of each file that is added, changed or removed. */
  onChange?: ((path: string) => void) | undefined
}

/** Reads what lies beside the notes. Paths start at their root. */
export interface HiddenFiles {
  exists(path: string): boolean
  /** With its own line endings; nothing if there is no such file. */
  read(path: string): string | undefined
  /** The files in a folder and below it, in order. */
  list(folder: string): string[]
}

/** Where a store gets the notes that it was not given. */
export interface Source extends PrivacySource {
  /** Folders that could not be listed, with the cause. */
  unreadable: ReadonlyMap<string, string>
  /** The paths of the folders that were listed. */
  folders(): Iterable<string>
  load(path: string): Content
  /** Decides when lookups check for changes. Absent if they do not. */
  freshness: Freshness | undefined
  /** How the vault's own files say that it is published. */
  settings(): Settings
  /** Tell the store of every change. */
  refresh(): void
  /** A file's path in the vault, if it lies inside. */
  locate(file: string): string | undefined
  /** The file that a path in the vault stands for. */
  fileOf(path: string): string
  /** The files that are no part of the vault, such as those in `.foam`. */
  readonly hidden: HiddenFiles
}

/** A file before and after a change. An attachment has no notes. */
export interface Edit {
  path: string
  before: Note | undefined
  after: Note | undefined
  /** The file appears or disappears. */
  structural: boolean
}

/** The files of a vault, by path and by name. */
export class Store {
  readonly options: StoreOptions & StoreHooks
  source: Source | undefined
  /** The store from which it takes the notes that it was not given, in place of a source. */
  readonly base: Store | undefined
  /** The URLs of files that could not have the one that they wanted. */
  readonly #moved = new Map<string, string>()
  /** The same notes as they are published, if someone keeps those up to date. */
  view: Store | undefined
  /** Wraps each change, for the link graph to look before and after it. */
  observer: ((edit: Edit, commit: () => void) => void) | undefined
  /** The value is absent for an attachment, and for a note that has not been read yet. */
  readonly #files = new Map<string, Note | undefined>()
  /** The contents of the notes of which `#files` has only the front matter. */
  readonly #postponed = new Map<string, Content>()
  /** The attachments with text that have been given or read. */
  readonly #texts = new Map<string, NoteText>()
  /** The default URLs of notes. */
  readonly #urls = new WeakMap<Note, string>()
  /** What links lead to, until the next change. */
  readonly #targets = new Map<string, RankedTarget>()
  #version = 0
  #nameIndex: NameIndex | LanguageIndex | undefined
  readonly #privacyRule: PrivacyRule
  /** Built when a name matches no file, because it reads every note. */
  #aliases: AliasIndex | undefined
  #blockIndex: BlockIndex | undefined
  /** The names to take hints from: under `true` those of attachments, and under `false` all. */
  readonly #nearest = new Map<boolean, Nearest>()
  /** The hints for missing names until the next change, with `''` for none. */
  readonly #nearestNames = new Map<string, string>()

  constructor(options: StoreOptions & StoreHooks, base?: Store) {
    this.options = options
    this.base = base
    this.#privacyRule = privacyRule(options, () => this.diskSource)
  }

  /** The source of this store, or of the store that it is based on. */
  get diskSource(): Source | undefined {
    return this.source ?? this.base?.diskSource
  }

  paths(): Iterable<string> {
    return this.#files.keys()
  }

  has(path: string): boolean {
    return this.#files.has(path)
  }

  note(path: string): Note | undefined {
    const top = this.top(path)
    const content = this.#postponed.size > 0 ? this.#postponed.get(path) : undefined
    if (!content) return top
    const note = this.#load(path, content)
    this.#postponed.delete(path)
    this.#files.set(path, note)
    return note
  }

  /** A note, or just its front matter, which is all that its URL, its aliases and its privacy depend on. */
  top(path: string): Note | undefined {
    const known = this.#files.get(path)
    if (known || !isNotePath(path) || !this.#files.has(path)) return known
    const {recall, dialect} = this.options
    const content = recall && this.source?.load(path)
    const head = recall?.(path)
    const isKnown = content && head !== undefined
    if (isKnown) this.#postponed.set(path, {...content, data: ownCopy(content.data)})
    const note = isKnown
      ? new Note(path, {data: head}, Infinity, dialect)
      : this.#load(path, content)
    this.#files.set(path, note)
    return note
  }

  /** Counts the changes. */
  get version(): number {
    return this.#version
  }

  /** The text of a note, or of an attachment that may name notes: a canvas or a base. */
  textOf(path: string): NoteText | undefined {
    if (!holdsNames(path) || !this.has(path)) return this.note(path)
    const text = this.#texts.get(path) ?? this.base?.textOf(path) ?? this.#read(path)
    this.#texts.set(path, text)
    return text
  }

  #read(path: string, content: Content = this.source?.load(path) ?? {data: ''}): NoteText {
    return readContent(path, content, limitsOf(this.options).noteSize)
  }

  /** Add or change a file. Without content, a note is read from the source when needed. */
  put(path: string, content?: Content): void {
    if (holdsNames(path)) {
      const known = this.#texts.get(path)
      if (content) this.#texts.set(path, this.#read(path, content))
      else this.#texts.delete(path)
      if (known && known.text === this.#texts.get(path)?.text) return
    }
    const needed =
      isNotePath(path) && (content || this.#aliases || this.#blockIndex || this.observer)
    const note = needed ? this.#load(path, content) : undefined
    if (this.#postponed.has(path) || !note?.equals(this.#files.get(path)))
      this.#change(path, true, note)
  }

  remove(path: string): void {
    this.#texts.delete(path)
    if (this.#files.has(path)) this.#change(path, false, undefined)
  }

  #load(path: string, content?: Content): Note {
    const {options} = this
    const note =
      (content ? undefined : this.base?.note(path)) ??
      new Note(
        path,
        content ?? this.source?.load(path) ?? {data: ''},
        limitsOf(options).noteSize,
        options.dialect
      )
    const data = options.frontMatterOf?.(note)
    if (data) return note.withFrontMatter(data)
    return options.prepare ? publishedNote(note, options.dialect) : note
  }

  #change(path: string, present: boolean, after: Note | undefined): void {
    const before = this.#files.get(path)
    const structural = present !== this.#files.has(path)
    const commit = (): void => {
      this.#version++
      this.#postponed.delete(path)
      if (this.#nearestNames.size > 0) this.#nearestNames.clear()
      if (this.#targets.size > 0) this.#targets.clear()
      if (present) this.#files.set(path, after)
      else this.#files.delete(path)
      if (before) this.#aliases?.toggle(path, before.aliases, false)
      if (after) this.#aliases?.toggle(path, after.aliases, true)
      this.#blockIndex?.set(path, possibleIds(after?.text ?? ''))
      if (structural) {
        this.#nameIndex?.toggle(path, present)
        if (this.#nearest.size > 0) this.#nearest.clear()
      }
    }
    if (this.observer) this.observer({path, before, after, structural}, commit)
    else commit()
    this.options.onChange?.(path)
  }

  /** Give a file another URL than the one that it wants. */
  move(path: string, url: string): void {
    this.#moved.set(path, url)
    if (this.#targets.size > 0) this.#targets.clear()
  }

  /** Give each file the URL that it wants. */
  undoMoves(): void {
    this.#moved.clear()
    this.#targets.clear()
  }

  get #names(): NameIndex | LanguageIndex {
    if (!this.#nameIndex) {
      const {languageFolders} = this.options
      this.#nameIndex = languageFolders ? new LanguageIndex(languageFolders) : new NameIndex()
      for (const path of this.paths()) this.#nameIndex.toggle(path, true)
    }
    return this.#nameIndex
  }

  /** Look a name up in what the store knows now. */
  find(name: string, from: string): Match | undefined {
    const match = this.#names.find(name, from)
    if (match || isPathName(name)) return match
    if (!this.#aliases) {
      this.#aliases = new AliasIndex()
      for (const path of this.paths())
        this.#aliases.toggle(path, this.top(path)?.aliases ?? [], true)
    }
    return this.#aliases.find(name, from)
  }

  /** Look a name up, after checking the source for the changes that could alter the answer. */
  resolve(name: string, file: string | undefined): RankedTarget | undefined {
    const freshness = this.source?.freshness
    freshness?.checkNames()
    const from = this.locate(file ?? '') ?? ''
    if (!freshness) {
      const match = this.find(name, from)
      return match && this.#targetOf(match)
    }

    let version = this.#version
    let match = this.#names.find(name, from)
    if (match) freshness.checkNote(match.path)
    if (!match || version !== this.#version) {
      freshness.checkAll()
      match = this.find(name, from)
      version = this.#version
      // A sweep of a large vault may have been put off, but the note that answers cannot wait.
      if (match) freshness.checkNote(match.path)
      else freshness.checkMissing()
      if (version !== this.#version) match = this.find(name, from)
    }
    return match && this.linkTarget(match.path, match.rival)
  }

  /** A publisher follows each link more than once, and most lead to a file that others do too. */
  #targetOf({path, rival}: Match): RankedTarget {
    if (!this.options.prepare || rival !== undefined) return this.linkTarget(path, rival)
    const known = this.#targets.get(path)
    if (known) return known
    const target = this.linkTarget(path)
    this.#targets.set(path, target)
    return target
  }

  /** What a link to a file leads to: the file itself, or the picture of a drawing. */
  linkTarget(path: string, rival?: string): RankedTarget {
    const target = this.target(path, rival)
    const isDrawing = target.private
      ? this.whyUnpublished(path) === 'drawing'
      : path.endsWith('.excalidraw') && conventionsOf(this.options.dialect).drawings
    if (!isDrawing) return target
    const picture = exportsOf(path).find((file) => this.has(file))
    if (picture === undefined) return target.private ? {...target, drawing: true} : target
    const found = this.target(picture, rival)
    return found.private ? found : {...found, drawing: true}
  }

  target(path: string, rival?: string): RankedTarget {
    const note = this.top(path)
    if (this.#privacyRule(path, note)) return {path, url: '', private: true, rival}
    const url = this.#moved.get(path) ?? this.wantedUrl(path)
    const isWhole = !this.#postponed.has(path)
    return publicTarget(
      path,
      url,
      rival,
      note && (() => (isWhole ? note : (this.note(path) ?? note)).title)
    )
  }

  /** The URL that a file has, unless another has it too. */
  wantedUrl(path: string): string {
    const note = this.top(path)
    const {base, url: customUrl} = this.options
    let url = note ? this.#urls.get(note) : fileUrl(path, base)
    if (url === undefined) {
      const permalink = textOf((note as Note).frontMatter, 'permalink')
      url = permalink ? permalinkUrl(permalink, base) : noteUrl(path, base)
      this.#urls.set(note as Note, url)
    }
    return customUrl?.(path, {url, frontMatter: note?.frontMatter ?? {}}) ?? url
  }

  isPrivate(path: string): boolean {
    return this.whyUnpublished(path) !== undefined
  }

  whyUnpublished(path: string): Reason | undefined {
    return this.verdictOn(path)?.reason
  }

  /** The rule that keeps a file private, if any does. With `at`, as if the file were at that path. */
  verdictOn(path: string, at: string = path): Verdict | undefined {
    return this.#privacyRule(at, this.top(path))
  }

  /** The path in the vault for a path as a host or a user gives it. */
  locate(file: string): string | undefined {
    if (this.#files.has(file)) return file
    return this.source ? this.source.locate(file) : joinPath('', file)
  }

  /** Built on first use, because it reads every note. */
  get blockIndex(): BlockIndex {
    if (!this.#blockIndex) {
      this.#blockIndex = new BlockIndex((path) => this.note(path))
      for (const path of this.paths()) {
        const known = this.#postponed.has(path) && this.options.recallBlocks?.(path)
        this.#blockIndex.set(path, known || possibleIds(this.note(path)?.text ?? ''))
      }
    }
    return this.#blockIndex
  }

  /** The published note that has a block's id, if no other note has it too. */
  noteWithBlock(id: string): string | undefined {
    this.source?.freshness?.checkAll()
    const path = this.blockIndex.only(id)
    return path && this.#mayName(path) && this.blockIndex.only(id) === path ? path : undefined
  }

  /** The published name that is closest to a missing one. */
  nearestName(name: string, wantsFile: boolean): string | undefined {
    const nameOf = (path: string): string => withoutNoteExtension(fileNameOf(path))
    const nearest =
      this.#nearest.get(wantsFile) ??
      new Nearest([...this.paths()].filter((path) => !(wantsFile && isNotePath(path))).map(nameOf))
    this.#nearest.set(wantsFile, nearest)
    const accept = (candidate: string): boolean => {
      const match = this.#names.find(candidate, '')
      return (
        match !== undefined && this.#mayName(match.path) && !(wantsFile && isNotePath(match.path))
      )
    }
    // A missing name is often linked again and again.
    const key = `${wantsFile} ${name}`
    const known = this.#nearestNames.get(key)
    if (known === '' || (known && accept(known))) return known || undefined
    const found = nearest.find(nameOf(name), accept)
    this.#nearestNames.set(key, found ?? '')
    return found
  }

  /** Whether a hint may name a file: at this moment it is there, and is published. */
  #mayName(path: string): boolean {
    this.source?.freshness?.checkNoteNow(path)
    return this.has(path) && !this.isPrivate(path)
  }
}

/** A source lends its bytes only until it reads again. */
function ownCopy(data: Content['data']): Content['data'] {
  return typeof data === 'string' ? data : new Uint8Array(data)
}

function holdsNames(path: string): boolean {
  return /\.(?:canvas|base)$/i.test(path)
}

/** The names under which Excalidraw exports a drawing, the best first. */
function exportsOf(path: string): string[] {
  const stem = withoutNoteExtension(path)
  return [...new Set([stem, stem.replace(/\.excalidraw$/i, '')])].flatMap((name) =>
    ['svg', 'png', 'light.svg', 'light.png', 'dark.svg', 'dark.png'].map((end) => `${name}.${end}`)
  )
}
