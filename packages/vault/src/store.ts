import type {Dialect, Resolver, Target, VaultOptions} from '@blocklink/core'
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
  /** A page is about to be rendered. */
  open(page: string | undefined): void
  /** Tell the store if this file has changed since it was loaded; if `batched`, once for many pages. */
  check(path: string, batched?: boolean): void
  /** Tell the store of added and removed files, and if `deep`, of changed ones. */
  sweep(deep: boolean, batched?: boolean): void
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

/** A title may take a parse, so it waits until it is asked for. */
class FileTarget implements VaultTarget {
  path: string
  url: string
  rival: string | undefined
  readonly #note: Note | undefined

  constructor(path: string, url: string, rival: string | undefined, note: Note | undefined) {
    this.path = path
    this.url = url
    this.rival = rival
    this.#note = note
  }

  get title(): string {
    return this.#note?.title ?? fileNameOf(this.path)
  }
}

/** The files of a vault, by path and by name. */
export class Store {
  readonly options: StoreOptions & StoreHooks
  source: Source | undefined
  /** The store from which it takes the notes that it was not given, in place of a source. */
  readonly base: Store | undefined
  /** The URLs of files that could not have the one that they wanted. */
  readonly moved: Map<string, string> = new Map()
  /** Its vault, to tell whether a resolver has replaced a function of that. */
  vault: Resolver | undefined
  /** Wraps each change, for the link graph to look before and after it. */
  observer: ((edit: Edit, commit: () => void) => void) | undefined
  /** An attachment has no note, nor has a note that nothing has needed yet. */
  readonly #files = new Map<string, Note | undefined>()
  /** The default URLs of notes. */
  readonly #urls = new WeakMap<Note, string>()
  /** Counts the changes. */
  #version = 0
  #nameIndex: NameIndex | undefined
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
      this.#version++
      if (present) this.#files.set(path, after)
      else this.#files.delete(path)
      if (before) this.#aliases?.toggle(path, before.aliases, false)
      if (after) this.#aliases?.toggle(path, after.aliases, true)
      this.#homes?.toggle(before, false)
      this.#homes?.toggle(after, true)
      if (structural) {
        this.#nameIndex?.toggle(path, present)
        this.#nearest = undefined
      }
    }
    if (this.observer) this.observer({path, before, after, structural}, commit)
    else commit()
  }

  get #names(): NameIndex {
    if (!this.#nameIndex) {
      this.#nameIndex = new NameIndex()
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
        this.#aliases.toggle(path, this.note(path)?.aliases ?? [], true)
    }
    return this.#aliases.find(name, from)
  }

  /** Look a name up, after catching up with the source. */
  resolve(name: string, file: string | undefined, batched = false): VaultTarget | undefined {
    this.source?.sweep(false, batched)
    const from = this.locate(file ?? '') ?? ''
    let match = this.find(name, from)
    if (this.source) {
      const version = this.#version
      if (match) this.source.check(match.path, batched)
      else this.source.sweep(true, batched)
      if (version !== this.#version) match = this.find(name, from)
    }
    return match && this.target(match.path, match.rival)
  }

  target(path: string, rival?: string): VaultTarget {
    const note = this.note(path)
    if (this.#isPrivate(path, note)) return {path, url: '', private: true, rival}
    const {base, url: customUrl} = this.options
    let url = note ? this.#urls.get(note) : fileUrl(path, base)
    if (url === undefined) {
      const permalink = textOf((note as Note).frontMatter, 'permalink')
      url = permalink ? permalinkUrl(permalink, base) : noteUrl(path, base)
      this.#urls.set(note as Note, url)
    }
    url =
      this.moved.get(path) ?? customUrl?.(path, {url, frontMatter: note?.frontMatter ?? {}}) ?? url
    return new FileTarget(path, url, rival, note)
  }

  isPrivate(path: string): boolean {
    return this.#isPrivate(path, this.note(path))
  }

  /** The path in the vault for a path as a host or a user gives it. */
  locate(file: string): string | undefined {
    if (this.#files.has(file)) return file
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
