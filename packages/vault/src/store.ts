import type {Dialect, Target, VaultOptions} from '@blocklink/core'
import {
  fileNameOf,
  fileUrl,
  isNotePath,
  isPathName,
  joinPath,
  limitsOf,
  noteUrl,
  permalinkUrl,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {BlockHomes} from './homes.js'
import {AliasIndex, type Match, NameIndex} from './names.js'
import {Nearest} from './nearest.js'
import {textOf} from './note/front-matter.js'
import {type Content, Note} from './note/note.js'
import {privacyRule} from './privacy.js'

export interface StoreOptions extends VaultOptions {
  dialect?: Dialect | undefined
}

/** What Blocklink's own packages may ask of a store. */
export interface StoreHooks {
  /** A folder in the vault that is no part of it, such as that of the output. */
  ignore?: string | undefined
  /** Nor is a folder that Blocklink has published to. */
  ignoreOutput?: boolean | undefined
  /** Read notes as they are published: without comments. */
  prepare?: boolean | undefined
}

/** Where a store gets the notes that it was not given. */
export interface Source {
  /** Folders that could not be listed, with the cause. */
  unreadable: ReadonlyMap<string, string>
  load(path: string): Content
  /** Tell the store if this file has changed since it was loaded. */
  check(path: string): void
  /** Tell the store of added and removed files, and if `deep`, of changed ones. */
  sweep(deep: boolean): void
  /** Tell the store of every change, unless it was asked not to look for any. */
  catchUp(): void
  /** A file's path in the vault, if it lies inside. */
  locate(file: string): string | undefined
  /** The file that a path in the vault stands for. */
  fileOf(path: string): string
}

/** A file before and after a change. An attachment has no notes. */
export interface Edit {
  path: string
  before: Note | undefined
  after: Note | undefined
  /** The file appears or disappears. */
  structural: boolean
}

/** A target of the vault, which knows whether its name was ambiguous. */
export interface VaultTarget extends Target {
  rival?: string | undefined
}

/** The files of a vault, by path and by name. */
export class Store {
  readonly options: StoreOptions & StoreHooks
  source: Source | undefined
  /** The store from which it takes the notes that it was not given, in place of a source. */
  readonly base: Store | undefined
  /** The URLs of files that could not have the one that they wanted. */
  readonly moved: Map<string, string> = new Map()
  /** Wraps each change, for the link graph to look before and after it. */
  observer: ((edit: Edit, commit: () => void) => void) | undefined
  /** An attachment has no note, nor has a note that nothing has needed yet. */
  readonly #files = new Map<string, Note | undefined>()
  readonly #names = new NameIndex()
  readonly #isPrivate: ReturnType<typeof privacyRule>
  /** Aliases take every note's front matter, so they wait for a name that nothing else matches. */
  #aliases: AliasIndex | undefined
  #homes: BlockHomes | undefined
  #nearest: Nearest | undefined

  constructor(options: StoreOptions & StoreHooks, base?: Store) {
    this.options = options
    this.base = base
    this.#isPrivate = privacyRule(options)
  }

  paths(): Iterable<string> {
    return this.#files.keys()
  }

  has(path: string): boolean {
    return this.#files.has(path)
  }

  note(path: string): Note | undefined {
    let note = this.#files.get(path)
    if (!note && isNotePath(path) && this.#files.has(path)) {
      note = this.#load(path)
      this.#files.set(path, note)
    }
    return note
  }

  /** Add or change a file. Without content, a note is read from the source when needed. */
  put(path: string, content?: Content): void {
    const needed = isNotePath(path) && (content || this.#aliases || this.#homes || this.observer)
    const note = needed ? this.#load(path, content) : undefined
    if (!note?.equals(this.#files.get(path))) this.#change(path, true, note)
  }

  remove(path: string): void {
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
    return options.prepare ? note.published(options.dialect) : note
  }

  #change(path: string, present: boolean, after: Note | undefined): void {
    const before = this.#files.get(path)
    const structural = present !== this.#files.has(path)
    const commit = (): void => {
      if (present) this.#files.set(path, after)
      else this.#files.delete(path)
      if (before) this.#aliases?.toggle(path, before.aliases, false)
      if (after) this.#aliases?.toggle(path, after.aliases, true)
      this.#homes?.toggle(before, false)
      this.#homes?.toggle(after, true)
      if (structural) {
        this.#names.toggle(path, present)
        this.#nearest = undefined
      }
    }
    if (this.observer) this.observer({path, before, after, structural}, commit)
    else commit()
  }

  /** Look a name up in what the store knows now. */
  find(name: string, from: string): Match | undefined {
    const match = this.#names.find(name, from)
    if (match || isPathName(name)) return match
    if (!this.#aliases) {
      this.#aliases = new AliasIndex()
      for (const path of this.paths())
        this.#aliases.toggle(path, this.note(path)?.aliases ?? [], true)
    }
    return this.#aliases.find(name, from)
  }

  /** Look a name up, after catching up with the source. */
  resolve(name: string, file: string | undefined): VaultTarget | undefined {
    this.source?.sweep(false)
    const from = this.locate(file ?? '') ?? ''
    let match = this.find(name, from)
    if (this.source) {
      if (match) this.source.check(match.path)
      else this.source.sweep(true)
      match = this.find(name, from)
    }
    return match && Object.assign(this.target(match.path), {rival: match.rival})
  }

  target(path: string): VaultTarget {
    const note = this.note(path)
    if (this.#isPrivate(path, note)) return {path, url: '', private: true}
    const {base, url: customUrl} = this.options
    const frontMatter = note?.frontMatter ?? {}
    const permalink = textOf(frontMatter, 'permalink')
    const url = permalink ? permalinkUrl(permalink, base) : (note ? noteUrl : fileUrl)(path, base)
    return {
      path,
      url: this.moved.get(path) ?? customUrl?.(path, {url, frontMatter}) ?? url,
      get title() {
        return note?.title ?? fileNameOf(path)
      }
    }
  }

  isPrivate(path: string): boolean {
    return this.#isPrivate(path, this.note(path))
  }

  /** The path in the vault for a path as a host or a user gives it. */
  locate(file: string): string | undefined {
    if (this.#files.has(file) && !this.source) return file
    return this.source ? this.source.locate(file) : joinPath('', file)
  }

  /** It takes every note's text, so it waits for a block that is missing. */
  get homes(): BlockHomes {
    if (!this.#homes) {
      this.#homes = new BlockHomes()
      for (const path of this.paths()) this.#homes.toggle(this.note(path), true)
    }
    return this.#homes
  }

  /** The published note that has a block's id, if no other note has it too. */
  homeOf(id: string): string | undefined {
    const path = this.homes.only(id)
    return path === undefined || this.isPrivate(path) ? undefined : path
  }

  /** The published name that is closest to a missing one. */
  nearestName(name: string, wantsFile: boolean): string | undefined {
    const nameOf = (path: string): string => withoutNoteExtension(fileNameOf(path))
    this.#nearest ??= new Nearest([...this.paths()].map(nameOf))
    return this.#nearest.find(nameOf(name), (candidate) => {
      const match = this.#names.find(candidate, '')
      return (
        match !== undefined && !this.isPrivate(match.path) && !(wantsFile && isNotePath(match.path))
      )
    })
  }
}
