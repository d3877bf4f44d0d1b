import {
  type Dirent,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync
} from 'node:fs'
import {basename, dirname, join, posix, relative, sep} from 'node:path'
import {compareText, fold, folderOf} from '@blocklink/core/internal'
import {isSkipped} from '@blocklink/linker/internal'
import {foldersUpFrom, isPathInside, whenUnlocked} from '@blocklink/vault/internal/node'
import {PublishError} from './error.js'
import {stampOf} from './hash.js'
import {type Content, temporaryName, writeFile} from './write.js'

/** Lists the files that Blocklink wrote, which are the only ones that it replaces or deletes. */
const manifestName = '.blocklink.json'

/** A value that changes with any input of a file. An object is valid as a key only within one process. */
export type Key = string | object

/** An output folder, which may also contain files that Blocklink did not write. */
export class Output {
  /** The folder that the user asked for. The manifest is stored here, so several outputs can share a project. */
  readonly out: string
  /** The folder to which paths are relative: `out`, or the project around it. */
  readonly folder: string
  /** The path of `out`, relative to `folder`. */
  readonly #home: string
  readonly #manifest: string
  #owned: Set<string>
  /** For each written file, the key of its inputs and its stamp on disk afterwards. */
  made: Map<string, {key: Key; stamp: string}> = new Map()

  constructor(out: string, folder: string = out) {
    this.out = out
    this.folder = folder
    this.#home = relative(folder, out).replaceAll(sep, '/')
    this.#manifest = posix.join(this.#home, manifestName)
    if (!isPathInside(this.#manifest)) {
      throw new PublishError(`The target's project "${folder}" does not hold "${out}"`)
    }
    if (existsSync(out) && !statSync(out).isDirectory()) {
      throw new PublishError(`Cannot write to "${out}": it is not a folder`)
    }
    const listed = readManifest(join(out, manifestName))
    const paths = this.#home ? listed.map((path) => posix.join(this.#home, path)) : listed
    this.#owned = new Set(paths.filter(isPathInside))
  }

  /** Whether Blocklink has written here before. */
  get isKnown(): boolean {
    return this.exists(this.#manifest)
  }

  /** True if the output's disk ignores letter case, as it does by default on Windows and macOS. */
  get ignoresCase(): boolean {
    const folder = foldersUpFrom(this.folder).find(
      (one) => /[a-z]/i.test(basename(one)) && existsSync(one)
    )
    if (folder === undefined) return process.platform === 'win32'
    const name = basename(folder)
    const respelled = /[a-z]/.test(name) ? name.toUpperCase() : name.toLowerCase()
    const other = lstatSync(join(dirname(folder), respelled), {throwIfNoEntry: false, bigint: true})
    return other?.ino === lstatSync(folder, {bigint: true}).ino
  }

  /** Returns the files in a folder that Blocklink has written. */
  ownedIn(folder: string): string[] {
    return [...this.#owned].filter((path) => path.startsWith(`${folder}/`))
  }

  exists(path: string): boolean {
    return this.#kind(path) !== undefined
  }

  /** Whether a scaffold file exists. An empty JSON file does not count, since a full disk has left it. */
  hasScaffold(path: string): boolean {
    const stats = this.#statsOf(path)
    return stats !== undefined && !(path.endsWith('.json') && stats.isFile() && stats.size === 0)
  }

  /** Deletes the temporary files that an interrupted run has left. They may contain private text. */
  removeTemporaries(scaffolds: string[]): void {
    const folders = new Set([this.#manifest, ...this.#owned, ...scaffolds].map(folderOf))
    for (const folder of folders) {
      const isOutput = `${folder}/`.startsWith(this.#home && `${this.#home}/`)
      for (const entry of this.#entriesIn(folder)) {
        const path = posix.join(folder, entry.name)
        if (temporaryName.test(entry.name)) this.#remove(path)
        // A temporary file may have prevented the removal of an old page's folder.
        else if (isOutput && entry.isDirectory() && !isSkipped(entry.name)) folders.add(path)
      }
    }
  }

  /** Whether a file that Blocklink did not write is at a path, or in the place of one of its folders. */
  isTaken(path: string): boolean {
    const isForeign = (one: string): boolean =>
      !this.#owned.has(one) && (this.#kind(one) ?? 'folder') !== 'folder'
    return !this.#owned.has(path) && [...foldersAbove(path), path].some(isForeign)
  }

  /**
   * Makes `paths` the files that Blocklink owns, and deletes the ones that it no longer needs. Returns the deleted
   * paths. Throws before it changes anything if one of the paths is someone else's file, or if one that is `due` cannot
   * be written.
   */
  claim(paths: string[], due: string[]): string[] {
    checkClashes(this.folder, paths, this.#manifest)
    const wanted = new Set(paths)
    const stale = [...this.#owned].filter((path) => !wanted.has(path))
    const cleared = new Set<string>()
    for (const path of due) this.#checkFoldersOf(path, cleared)
    const fresh = paths.filter((path) => !this.#owned.has(path))
    const emptied = new Set(stale.flatMap(foldersAbove))
    // Where letter case is ignored, a file that is about to be deleted also has the new spelling of its name.
    const leaving = new Set(
      stale.length > 0 && this.ignoresCase ? [...stale, ...emptied].map(fold) : []
    )
    const foreign = fresh.filter(
      (path) => this.exists(path) && !emptied.has(path) && !leaving.has(fold(path))
    )
    if (foreign.length > 0) {
      const more = foreign.length > 1 ? ` and ${foreign.length - 1} more` : ''
      throw new PublishError(
        `"${join(this.folder, foreign[0] as string)}"${more} would be overwritten, and Blocklink did not write it. Move it, or choose another output folder`
      )
    }

    for (const path of stale) this.#remove(path)
    this.#owned = wanted
    if (stale.length + fresh.length === 0 && this.isKnown) return []
    // The manifest is written before the files, so that an interrupted run leaves no file unlisted.
    const files = paths.map((path) =>
      this.#home ? posix.relative(`/${this.#home}`, `/${path}`) : path
    )
    const manifest = {version: 1, files: files.sort(compareText)}
    this.write(this.#manifest, `${JSON.stringify(manifest, undefined, 1)}\n`)
    return stale
  }

  /** Whether a file was written with this key, and has not been touched since. */
  isCurrent(path: string, key: Key | undefined): boolean {
    const made = this.made.get(path)
    return made !== undefined && made.key === key && made.stamp === stampOf(this.#statsOf(path))
  }

  /** Writes a file, unless it already has that content. Returns true if it wrote. */
  write(path: string, content: Content, key?: Key): boolean {
    this.made.delete(path)
    const file = join(this.folder, path)
    try {
      // A later run repairs a file that Blocklink owns, but not a scaffold or the manifest.
      const isNew = writeFile(file, content, !this.#owned.has(path))
      if (key !== undefined) this.made.set(path, {key, stamp: stampOf(this.#statsOf(path))})
      return isNew
    } catch (error) {
      const {syscall, message} = error as NodeJS.ErrnoException
      throw syscall ? new PublishError(`Cannot write "${file}": ${message}`, {cause: error}) : error
    }
  }

  /** Throws if a folder of a path is a symbolic link, or a file that Blocklink did not write. */
  checkFoldersOf(path: string): void {
    this.#checkFoldersOf(path, new Set())
  }

  #checkFoldersOf(path: string, cleared: Set<string>): void {
    if (!isPathInside(path) || path === this.#manifest) {
      throw new PublishError(`Cannot write "${path}": it is not a path inside the output folder`)
    }
    for (const folder of foldersAbove(path)) {
      if (cleared.has(folder)) continue
      const kind = this.#kind(folder)
      if (kind === 'link' || (kind === 'file' && !this.#owned.has(folder))) {
        const what = kind === 'link' ? 'a symbolic link' : 'a file'
        throw new PublishError(`Cannot write "${path}": "${join(this.folder, folder)}" is ${what}`)
      }
      cleared.add(folder)
    }
  }

  #kind(path: string): 'folder' | 'file' | 'link' | undefined {
    const stats = this.#statsOf(path)
    return stats && (stats.isSymbolicLink() ? 'link' : stats.isDirectory() ? 'folder' : 'file')
  }

  #entriesIn(folder: string): Dirent[] {
    try {
      return readdirSync(join(this.folder, folder), {withFileTypes: true})
    } catch {
      return []
    }
  }

  #statsOf(path: string): Stats | undefined {
    try {
      return lstatSync(join(this.folder, path), {throwIfNoEntry: false})
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return undefined
      throw error
    }
  }

  #remove(path: string): void {
    const folders = foldersAbove(path)
    this.made.delete(path)
    if (this.#kind(path) !== 'file' || folders.some((folder) => this.#kind(folder) !== 'folder'))
      return
    whenUnlocked(() => rmSync(join(this.folder, path)))
    try {
      for (const folder of folders.reverse()) rmdirSync(join(this.folder, folder))
    } catch {
      // The folder contains other files.
    }
  }
}

/**
 * Throws if two files have the same path, or if one is where another needs a folder. No folder may be at `reserved`.
 */
export function checkClashes(top: string, paths: string[], reserved?: string): void {
  const wanted = new Set(paths)
  const twice = wanted.size < paths.length && paths.find((path, at) => paths.indexOf(path) < at)
  const clash =
    twice || paths.flatMap(foldersAbove).find((path) => wanted.has(path) || path === reserved)
  if (clash) {
    throw new PublishError(
      `Two things would be written to "${join(top, clash)}". Rename the note or attachment that is there, or change its permalink`
    )
  }
}

/** Returns the folders of a path, with the outermost first. */
export function foldersAbove(path: string): string[] {
  const folders = []
  for (let folder = folderOf(path); folder; folder = folderOf(folder)) folders.push(folder)
  return folders.reverse()
}

/** Returns the paths that a manifest lists, relative to its own folder. */
function readManifest(file: string): string[] {
  // An empty manifest comes from a first build that hit a full disk before it wrote any other file.
  if (!statSync(file, {throwIfNoEntry: false})?.size) return []
  let manifest: {version?: unknown; files?: unknown} | undefined
  try {
    manifest = JSON.parse(readFileSync(file, 'utf8'))
  } catch {
    // The check below reports this.
  }
  if (manifest?.version !== 1 || !Array.isArray(manifest.files)) {
    throw new PublishError(
      `Cannot read "${file}": it is damaged, or from a newer Blocklink. Empty its folder, or upgrade`
    )
  }
  return manifest.files.filter((path) => typeof path === 'string' && posix.normalize(path) === path)
}
