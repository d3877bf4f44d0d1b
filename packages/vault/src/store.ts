import type {Diagnostic, Dialect, FrontMatter, Options, VaultOptions} from '@blocklink/core'
import {
  ensure,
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
  AliasIndex,
  conventionsOf,
  exportsOf,
  LanguageIndex,
  type Match,
  NameIndex,
  Nearest,
  type NoteText,
  type RankedTarget,
  textOf,
  withoutEscapes
} from '@blocklink/linker/internal'
import {type Content, Note, readContent} from '@blocklink/note/internal'
import {BlockIndex} from './block-index.js'
import type {Freshness} from './freshness.js'
import {
  type PrivacyOptions,
  type PrivacyRule,
  type PrivacySource,
  privacyRule,
  type Reason,
  type Verdict
} from './privacy/rule.js'
import type {QuerySettings, Settings} from './settings/settings.js'
import {publicTarget} from './target.js'
import {isLikelyTypo} from './typos.js'

export interface StoreOptions extends VaultOptions {
  dialect?: Dialect | undefined
}

/** The options of a store that only Blocklink's own packages use. */
export interface StoreHooks extends Omit<PrivacyOptions, keyof VaultOptions> {
  /** A folder to skip, such as that of the output. */
  ignore?: string | undefined
  /** Returns false for a file or folder that is no part of the vault. */
  isListed?: ((path: string, isFolder: boolean) => boolean) | undefined
  /** Skip folders that contain Blocklink's own output. */
  ignoreOutput?: boolean | undefined
  /** Finds the problems of a published note that only the publisher knows of, such as bad formulas. */
  checkNote?: ((note: Note) => Diagnostic[]) | undefined
  /** Finds the errors in the queries of the published notes, given the options of their pages. Returns undefined if they have no query. */
  checkQueries?: ((options: Options, paths: string[]) => Diagnostic[] | undefined) | undefined
  querySettings?: QuerySettings | undefined
  /** Returns the folders of a file's language and of the default language, in which names are looked up first. */
  languageFolders?: ((path: string) => string[]) | undefined
  /** Returns the front matter that a host has parsed for a note, if it overrides the vault's own. */
  frontMatterOf?: ((note: Note) => FrontMatter | undefined) | undefined
  /** True if the site is written to a disk that ignores letter case. */
  outputIgnoresCase?: boolean | undefined
  /** Put a note at the base URL: the one with this name or, for `true`, the usual one if there is no index. */
  homePage?: string | true | undefined
  /** How many levels of folders are listed below the root. Default: all. */
  depth?: number | undefined
  /** Rewrites each note as it is read. Pass `publishedNote` to read notes as they are published. */
  prepare?: ((note: Note, dialect: Dialect | undefined) => Note) | undefined
  /**
   * Returns the cached, prepared front matter of a note that was just read, if there is any. The rest of the
   * note is then not decoded until it is needed.
   */
  recall?: ((path: string) => string | undefined) | undefined
  /** Returns the cached block ids of a note whose front matter was recalled. */
  recallBlocks?: ((path: string) => readonly string[] | undefined) | undefined
  /** Called for each file that is read from disk. The bytes are valid only during the call. */
  onRead?: ((path: string, content: Content) => void) | undefined
  /** Called for each file that is added, changed or removed. */
  onChange?: ((path: string) => void) | undefined
}

/** Reads the files beside the notes that are not part of the vault. Paths start at the root. */
export interface HiddenFiles {
  exists(path: string): boolean
  /** Returns a file's text with its original line endings, or undefined if there is no such file. */
  read(path: string): string | undefined
  /** Returns the sorted paths of the files in a folder and its subfolders. */
  list(folder: string): string[]
}

/** Where a store reads the notes whose content it was not given. */
export interface Source extends PrivacySource {
  /** Folders that could not be listed, with the cause. */
  unreadable: ReadonlyMap<string, string>
  /** The paths of the folders that were listed. */
  folders(): Iterable<string>
  load(path: string): Content
  /** Decides when lookups check for changes. Undefined if they never do. */
  freshness: Freshness | undefined
  /** Reads the vault's settings. */
  settings(): Settings
  /** Updates the store with every change. */
  refresh(): void
  /** Returns a file's path in the vault, if it lies inside. */
  locate(file: string): string | undefined
  /** Returns the file on disk for a path in the vault. */
  fileOf(path: string): string
  /** The files that are not part of the vault, such as those in `.foam`. */
  readonly hidden: HiddenFiles
}

/** A file before and after a change. For an attachment, `before` and `after` are undefined. */
export interface Edit {
  path: string
  before: Note | undefined
  after: Note | undefined
  /** True if the file is added or removed. */
  structural: boolean
}

/** The files of a vault, by path and by name. */
export class Store {
  readonly options: StoreOptions & StoreHooks
  source: Source | undefined
  /** Another store that takes the place of a source. */
  readonly base: Store | undefined
  /** The URLs of files whose preferred URL was taken. */
  readonly #moved = new Map<string, string>()
  /** The same notes as they are published, if such a store is being kept up to date. */
  view: Store | undefined
  /** The notes that a publisher makes from canvases and bases. They are not among the store's paths. */
  filePages:
    | {note(path: string): Note | undefined; fileOf(path: string): string | undefined}
    | undefined
  /** Wraps each change, so that the link graph can look at the state before and after it. */
  observer: ((edit: Edit, commit: () => void) => void) | undefined
  /** The value is undefined for an attachment, and for a note that has not been read yet. */
  readonly #files = new Map<string, Note | undefined>()
  /** The contents of the notes for which `#files` has only the front matter. */
  readonly #postponed = new Map<string, Content>()
  /** The texts of the canvases and bases that have been given or read. */
  readonly #texts = new Map<string, NoteText>()
  /** The default URLs of notes. */
  readonly #urls = new WeakMap<Note, string>()
  /** The cached targets of links, which are valid until the next change. */
  readonly #targets = new Map<string, RankedTarget>()
  #version = 0
  #nameIndex: NameIndex | LanguageIndex | undefined
  readonly #privacyRule: PrivacyRule
  /** Built when a name matches no file, because it reads every note. */
  #aliases: AliasIndex | undefined
  #blockIndex: BlockIndex | undefined
  /** The names to suggest from. The key is `true` for attachments only, and `false` for all files. */
  readonly #nearest = new Map<boolean, Nearest>()
  /** The cached suggestions for missing names, or `''` for none. They are valid until the next change. */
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

  /** Returns a note, possibly with only its front matter. That is enough for its URL, aliases and privacy. */
  top(path: string): Note | undefined {
    const known = this.#files.get(path)
    if (known || !isNotePath(path)) return known
    if (!this.#files.has(path)) return this.filePages?.note(path)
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

  /** Increases with each change. */
  get version(): number {
    return this.#version
  }

  /** Returns the text of a note, or of an attachment that may mention notes: a canvas or a base. */
  textOf(path: string): NoteText | undefined {
    if (!mayMentionNotes(path) || !this.has(path)) return this.note(path)
    return ensure(this.#texts, path, () => this.base?.textOf(path) ?? this.#read(path))
  }

  #read(path: string, content: Content = this.source?.load(path) ?? {data: ''}): NoteText {
    return readContent(path, content, limitsOf(this.options).noteSize)
  }

  /** Adds or changes a file. Without `content`, a note is read from the source when it is needed. */
  put(path: string, content?: Content): void {
    if (mayMentionNotes(path)) {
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
    const prepared = options.prepare?.(note, options.dialect) ?? note
    const data = options.frontMatterOf?.(prepared)
    return data ? prepared.withFrontMatter(data) : prepared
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

  /** Gives a file another URL than its preferred one. */
  move(path: string, url: string): void {
    this.#moved.set(path, url)
    if (this.#targets.size > 0) this.#targets.clear()
  }

  /** Gives each file its preferred URL again. */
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

  /** Looks up a name without checking the source for changes. */
  find(name: string, from: string): Match | undefined {
    const plain = name.includes('\\') ? withoutEscapes(name) : name
    const match = (plain !== name && this.find(plain, from)) || this.#names.find(name, from)
    if (match || isPathName(name)) return match
    if (!this.#aliases) {
      this.#aliases = new AliasIndex()
      for (const path of this.paths())
        this.#aliases.toggle(path, this.top(path)?.aliases ?? [], true)
    }
    return this.#aliases.find(name, from)
  }

  /** Looks up a name, after checking the source for the changes that could affect the result. */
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
      // In a large vault the full check may have been deferred, but the matching note must be checked now.
      if (match) freshness.checkNote(match.path)
      else freshness.checkMissing()
      if (version !== this.#version) match = this.find(name, from)
    }
    return match && this.linkTarget(match.path, match.rival)
  }

  /** Caches targets, since a publisher resolves each link several times and many links share a target. */
  #targetOf({path, rival}: Match): RankedTarget {
    if (!this.options.prepare || rival !== undefined) return this.linkTarget(path, rival)
    return ensure(this.#targets, path, () => this.linkTarget(path))
  }

  /** Returns the target of a link to a file: the file itself or, for a drawing, its exported picture. */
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
    if (this.verdictOn(path)) return {path, url: '', private: true, rival}
    const url = this.#moved.get(path) ?? this.wantedUrl(path)
    const isWhole = !this.#postponed.has(path)
    return publicTarget(
      path,
      url,
      rival,
      note && (() => (isWhole ? note : (this.note(path) ?? note)).title)
    )
  }

  /** Returns a file's preferred URL, which it gets unless another file has the same. */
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

  /**
   * Returns the rule that keeps a file private, if there is one. With `at`, the file is judged as if it had that path.
   */
  verdictOn(path: string, at: string = path): Verdict | undefined {
    return this.#isFilePage(path) ? undefined : this.#privacyRule(at, this.top(path))
  }

  /** Only a file that is published has such a page. */
  #isFilePage(path: string): boolean {
    return !this.#files.has(path) && this.filePages?.fileOf(path) !== undefined
  }

  /** Converts a path from a host or a user to a path in the vault. */
  locate(file: string): string | undefined {
    if (this.#files.has(file) || this.#isFilePage(file)) return file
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

  /** Returns the published note that has a block id, if no other note has it too. */
  noteWithBlock(id: string): string | undefined {
    this.source?.freshness?.checkAll()
    const path = this.blockIndex.only(id)
    return path && this.#mayName(path) && this.blockIndex.only(id) === path ? path : undefined
  }

  /** Returns the published name that is closest to a missing one. */
  nearestName(name: string, wantsFile: boolean): string | undefined {
    const nameOf = (path: string): string => withoutNoteExtension(fileNameOf(path))
    const nearest = ensure(
      this.#nearest,
      wantsFile,
      () =>
        new Nearest(
          [...this.paths()].filter((path) => !(wantsFile && isNotePath(path))).map(nameOf)
        )
    )
    const accept = (candidate: string): boolean => {
      const match = isLikelyTypo(nameOf(name), candidate)
        ? this.#names.find(candidate, '')
        : undefined
      return (
        match !== undefined && this.#mayName(match.path) && !(wantsFile && isNotePath(match.path))
      )
    }
    // The same missing name is often linked many times.
    const key = `${wantsFile} ${name}`
    const known = this.#nearestNames.get(key)
    if (known === '' || (known && accept(known))) return known || undefined
    const found = nearest.find(nameOf(name), accept)
    this.#nearestNames.set(key, found ?? '')
    return found
  }

  /** Returns true if a suggestion may name a file, because it currently exists and is published. */
  #mayName(path: string): boolean {
    this.source?.freshness?.checkNoteNow(path)
    return this.has(path) && !this.isPrivate(path)
  }
}

/** Copies bytes from a source, which reuses its buffer for the next read. */
function ownCopy(data: Content['data']): Content['data'] {
  return typeof data === 'string' ? data : new Uint8Array(data)
}

function mayMentionNotes(path: string): boolean {
  return /\.(?:canvas|base)$/i.test(path)
}
