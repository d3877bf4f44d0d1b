import {type Dirent, readdirSync, realpathSync} from 'node:fs'
import {dirname, isAbsolute, join, resolve, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {fileNameOf, folderOf, joinPath, limitsOf} from '@blocklink/core/internal'
import {isSkipped} from '@blocklink/linker/internal'
import type {Content} from '@blocklink/note/internal'
import {type Checks, Freshness} from '../freshness.js'
import type {PrivacyFile} from '../privacy/rule.js'
import type {Settings} from '../settings/settings.js'
import type {HiddenFiles, Source, Store} from '../store.js'
import {hiddenFiles} from './hidden.js'
import {inside, pathFromFolder, realPath} from './paths.js'
import {FoundPrivacyFiles, mayContainSettings} from './privacy-files.js'
import {readNote} from './read.js'
import {readSettings} from './settings.js'
import {hasChanged, type Stamp, stampOf, statOf} from './stamp.js'

interface Folder {
  stamp: Stamp
  real: string
  /** True if a symbolic link leads to this folder or to one above it. */
  isLinked: boolean
  /** True if the folder's path no longer resolves to `real`. */
  hasMoved?: boolean
  /** Maps the vault path of each entry to whether it is a folder. */
  entries: Map<string, boolean>
  /** The paths of its symbolic links, whether or not they are followed. */
  links: Set<string>
}

/** Keeps a store in sync with a folder on disk. */
export class DiskSource implements Source, Checks {
  readonly root: string
  readonly freshness: Freshness | undefined
  readonly hidden: HiddenFiles
  readonly #realRoot: string
  readonly #store: Store
  readonly #folders = new Map<string, Folder>()
  readonly #realFolders = new Set<string>()
  readonly notesRead: Map<string, Stamp> = new Map()
  /** The notes whose text comes from an editor. Changes on disk neither update nor remove them. */
  readonly held: Set<string> = new Set()
  readonly unreadable: Map<string, string> = new Map()
  /** The files that are symbolic links, each with its real path. */
  readonly #linkedFiles = new Map<string, string>()
  readonly #found: FoundPrivacyFiles

  constructor(folder: string | URL, store: Store, live: boolean) {
    const root = typeof folder === 'string' ? folder : fileURLToPath(folder)
    this.root = resolve(root)
    if (!statOf(this.root)?.isDirectory()) {
      throw new Error(
        `Cannot read notes from "${root}": ${statOf(this.root) ? 'it is not a folder' : 'there is no such folder'}`
      )
    }
    this.#realRoot = realpathSync.native(this.root)
    this.#found = new FoundPrivacyFiles(this.#realRoot)
    this.#store = store
    this.hidden = hiddenFiles(this.root)
    this.freshness = live ? new Freshness(this) : undefined
    this.#scan('')
  }

  fileOf(path: string): string {
    return sep === '/' && path && this.root !== '/' ? `${this.root}/${path}` : join(this.root, path)
  }

  locate(file: string): string | undefined {
    const path = file.startsWith('file:') ? fileURLToPath(file) : file
    if (isAbsolute(path))
      return inside(this.root, path) ?? inside(this.#realRoot, realPath(path) ?? path)
    if (this.#store.has(path)) return path
    // A relative path may start at the working folder or at the root.
    const fromRoot = joinPath('', path)
    if (!fromRoot || !this.#store.has(fromRoot))
      return (path && inside(this.root, resolve(path))) || fromRoot
    return fromRoot
  }

  load(path: string): Content {
    const content = this.#contentOf(path)
    this.#store.options.onRead?.(path, content)
    return content
  }

  #contentOf(path: string): Content {
    const file = this.fileOf(path)
    try {
      const read = this.#read(path)
      this.freshness?.isFirst(path)
      this.notesRead.set(path, read ? read.stamp : stampOf(statOf(file)))
      return read ?? {data: '', error: 'it links to a place outside the vault'}
    } catch (error) {
      this.notesRead.set(path, stampOf(statOf(file)))
      return {data: '', error: (error as NodeJS.ErrnoException).code ?? String(error)}
    }
  }

  /** Reads a note, unless it or a folder above it has become a link out of the vault since it was listed. */
  #read(path: string): ReturnType<typeof readNote> | undefined {
    const file = this.fileOf(path)
    const {noteSize} = limitsOf(this.#store.options)
    if (!this.freshness) return readNote(file, noteSize, true)
    const folder = folderOf(path)
    const known = this.#folders.get(folder)
    if (known && this.freshness.isFirst(`${folder}/`))
      known.hasMoved = realPath(this.fileOf(folder)) !== known.real
    const direct = known?.hasMoved === false ? readNote(file, noteSize, false) : undefined
    return (
      direct ??
      (this.#allows(realpathSync.native(file)) ? readNote(file, noteSize, true) : undefined)
    )
  }

  settings(): Settings {
    return readSettings(this.root)
  }

  get privacyFiles(): ReadonlyMap<string, PrivacyFile> {
    return this.#found.files
  }

  linkTargetOf(path: string): string | undefined {
    const folder = this.#folders.get(folderOf(path))
    const real =
      this.#linkedFiles.get(path) ??
      (folder?.isLinked ? join(folder.real, fileNameOf(path)) : undefined)
    return real && pathFromFolder(this.#realRoot, real)
  }

  folders(): Iterable<string> {
    return this.#folders.keys()
  }

  symbolicLinks(): string[] {
    return [...this.#folders.values()].flatMap(({links}) => [...links])
  }

  get folderCount(): number {
    return this.#folders.size
  }

  /**
   * Returns the files that the vault depends on and that are in no watched folder: the settings of other vaults, and
   * the targets of symbolic links.
   */
  outerFiles(): string[] {
    const isOutside = (file: string): boolean => inside(this.#realRoot, file) === undefined
    return [...[...this.#linkedFiles.values()].filter(isOutside), ...this.#found.paths()]
  }

  /** Switches a held note back to its text on disk. */
  release(path: string): void {
    this.checkFolders()
    this.held.delete(path)
    if (this.#folders.get(folderOf(path))?.entries.has(path)) this.#store.put(path, this.load(path))
    else this.#drop(path)
  }

  /** Checks every folder and every note that has been read for changes. */
  refresh(): void {
    this.reread(this.notesRead.keys())
  }

  /** Checks some notes, all folders and the targets of symbolic links for changes. */
  reread(paths: Iterable<string>): void {
    this.checkFolders()
    this.#found.refresh()
    for (const path of [...paths, ...this.#linkedFiles.keys()]) this.checkNote(path)
  }

  checkFolders(): boolean {
    let isAnyNew = false
    for (const [path, {stamp}] of this.#folders) {
      if (!hasChanged(this.fileOf(path), stamp)) continue
      this.#scan(path)
      isAnyNew = true
    }
    return isAnyNew
  }

  checkNote(path: string): void {
    const file = this.fileOf(path)
    if (this.held.has(path) || !this.notesRead.has(path)) return
    if (!hasChanged(file, this.notesRead.get(path))) return
    if (!statOf(file)?.isFile()) {
      this.#drop(path)
      return
    }
    this.#store.put(path, this.load(path))
  }

  /** Lists a folder, and the new folders inside it. */
  #scan(start: string): void {
    const {depth = Infinity, isListed} = this.#store.options
    const pending = [start]
    // Linked folders are listed last, so that a folder with two names is known by its real one.
    const linked: string[] = []

    for (let path = pending.pop(); path !== undefined; path = pending.pop() ?? linked.shift()) {
      const file = this.fileOf(path)
      const real = realPath(file) ?? this.#folders.get(path)?.real ?? file
      // A link whose target has changed is a different folder, which other rules may keep private.
      if (path && (this.#folders.get(path)?.real ?? real) !== real) this.#drop(path)
      const known = this.#folders.get(path)
      if (!known && this.#realFolders.has(real)) continue
      const isLinked = real !== join(this.#realRoot, path)
      const links = new Set<string>()
      const stamp = stampOf(statOf(file))
      const folder: Folder = {stamp, real, isLinked, entries: new Map(), links}
      this.#folders.set(path, folder)
      this.#realFolders.add(real)

      for (const entry of this.#list(path)) {
        if (mayContainSettings(entry.name)) this.#found.add(real)
        if (isSkipped(entry.name)) continue
        const child = path ? `${path}/${entry.name}` : entry.name
        if (child === this.#store.options.ignore) continue
        const kind = entry.isSymbolicLink() ? this.#follow(child) : entry
        if (!entry.isSymbolicLink() && this.#linkedFiles.has(child)) this.#drop(child)
        if (kind?.isDirectory() && child.split('/').length > depth) continue
        if (kind && isListed?.(child, kind.isDirectory()) === false) continue
        if (kind?.isDirectory() || kind?.isFile()) folder.entries.set(child, kind.isDirectory())
        if (entry.isSymbolicLink()) links.add(child)
      }

      for (const [child, isFolder] of known?.entries ?? []) {
        if (folder.entries.get(child) !== isFolder) this.#drop(child)
      }
      for (const [child, isFolder] of folder.entries) {
        if (!isFolder && !this.#store.has(child)) this.#store.put(child)
        if (isFolder && !this.#folders.has(child)) (links.has(child) ? linked : pending).push(child)
      }
    }
  }

  #list(path: string): Dirent[] {
    try {
      this.unreadable.delete(path)
      const entries = readdirSync(this.fileOf(path), {withFileTypes: true})
      const isOutput =
        path &&
        this.#store.options.ignoreOutput &&
        entries.some(({name}) => name === '.blocklink.json')
      return isOutput ? [] : entries
    } catch (error) {
      const {code = 'unknown error'} = error as NodeJS.ErrnoException
      if (code !== 'ENOENT') this.unreadable.set(path, code)
      return []
    }
  }

  #follow(path: string): Pick<Dirent, 'isDirectory' | 'isFile'> | undefined {
    const real = realPath(this.fileOf(path))
    if (!real || !this.#allows(real)) return undefined
    const stats = statOf(real)
    this.#found.addAround(dirname(real))
    // As with a folder, a link whose target has changed is a different file.
    if (stats?.isFile() && this.#linkedFiles.get(path) !== real) {
      if (this.#store.has(path)) this.#drop(path)
      this.#linkedFiles.set(path, real)
    }
    return stats
  }

  #allows(real: string): boolean {
    const path = inside(this.#realRoot, real)
    return this.#store.options.followSymlinks === true || (path !== undefined && !isSkipped(path))
  }

  #drop(path: string): void {
    const folder = this.#folders.get(path)
    for (const child of folder?.entries.keys() ?? []) this.#drop(child)
    if (folder) this.#realFolders.delete(folder.real)
    this.#folders.delete(path)
    this.notesRead.delete(path)
    this.#linkedFiles.delete(path)
    if (!this.held.has(path)) this.#store.remove(path)
  }
}
