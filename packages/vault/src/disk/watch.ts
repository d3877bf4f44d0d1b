// The watcher that the command and the language server share. `docs/architecture.md` explains why it uses no library.
import {type FSWatcher, watch} from 'node:fs'
import {basename, dirname, join, sep} from 'node:path'
import {isSkipped} from '@blocklink/linker/internal'
import {statOf} from './stamp.js'

/** All times are in milliseconds. An editor saves a file in several steps, and a checkout changes many. */
const settleTime = 50
/** Changes are reported after this long, even if more keep coming. */
const maxDelay = 400
/** How often roots and single files are checked. */
const checkInterval = 500
/** How often everything is checked, if the system cannot watch. */
const pollInterval = 2000
/** If there are more changes than this at once, the system may have dropped some. */
const manyChanges = 100

/** What to watch. All paths are absolute. */
export interface WatchTargets {
  /** Every folder of the vault. */
  folders: string[]
  /** The root, and the folders that symbolic links lead to. Nothing reports when these are replaced. */
  roots: string[]
  /** Files outside those folders, such as settings. They need not exist. */
  files: string[]
}

export interface Changes {
  files: string[]
  /** False if other files may have changed too. */
  isComplete: boolean
}

export interface WatcherOptions {
  onChange(changes: Changes): void
  /** Called once if the system refuses to watch, so that the watcher polls from then on. */
  onWarning(message: string): void
  /** Keep the process running. Default: `false`. */
  persistent?: boolean
}

export class VaultWatcher {
  readonly #options: WatcherOptions
  /**
   * Whether to watch each root recursively instead of each folder. macOS fails past 4,096 watchers, and on Windows a
   * watched folder prevents its parents from being renamed.
   */
  readonly #isRecursive = process.platform === 'darwin' || process.platform === 'win32'
  readonly #interval: NodeJS.Timeout
  /** A watcher follows its folder and not its path, so each is stored with the identity of that folder. */
  readonly #watchers = new Map<string, {watcher: FSWatcher; identity: string}>()
  readonly #changed = new Set<string>()
  #folders = new Set<string>()
  #roots = new Map<string, string>()
  #files = new Map<string, string>()
  #isComplete = true
  #timer: NodeJS.Timeout | undefined
  #deadline = 0
  /** The time of the next full check. It is undefined while the system's watchers work. */
  #nextPoll: number | undefined

  constructor(options: WatcherOptions) {
    this.#options = options
    this.#interval = setInterval(() => this.#check(), checkInterval)
    if (!options.persistent) this.#interval.unref()
  }

  /**
   * Replaces what is watched. Returns true if a folder was not watched until now, in which case it must be read again.
   */
  set({folders, roots, files}: WatchTargets): boolean {
    const known = this.#folders
    this.#folders = new Set(folders.map((folder) => folder.normalize()))
    this.#roots = new Map(roots.map((root) => [root, this.#roots.get(root) ?? identityOf(root)]))
    this.#files = new Map(files.map((file) => [file, this.#files.get(file) ?? versionOf(file)]))

    const wanted = new Set(this.#isRecursive ? roots : folders)
    for (const folder of this.#watchers.keys()) if (!wanted.has(folder)) this.#stop(folder)
    const started = [...wanted].filter(
      (folder) => !this.#watchers.has(folder) && this.#start(folder)
    )
    return started.length > 0 || [...this.#folders].some((folder) => !known.has(folder))
  }

  /** Counts a file as changed. */
  notice(file: string): void {
    this.#changed.add(file)
    this.#schedule()
  }

  /** Reports the pending changes now, if there are any. */
  flush(): void {
    if (!this.#timer) return
    clearTimeout(this.#timer)
    this.#timer = undefined
    const files = [...this.#changed]
    if (files.length > manyChanges) {
      this.#isComplete = false
      for (const [folder, {identity}] of this.#watchers)
        if (identityOf(folder) !== identity) this.#stop(folder)
    }
    const isComplete = this.#isComplete
    this.#changed.clear()
    this.#isComplete = true
    this.#options.onChange({files, isComplete})
  }

  close(): void {
    clearInterval(this.#interval)
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.set({folders: [], roots: [], files: []})
  }

  #schedule(): void {
    const now = performance.now()
    if (!this.#timer) this.#deadline = now + maxDelay
    clearTimeout(this.#timer)
    const delay = Math.max(Math.min(settleTime, this.#deadline - now), 0)
    this.#timer = setTimeout(() => this.flush(), delay)
  }

  #noticeAnything(): void {
    this.#isComplete = false
    this.#schedule()
  }

  /** Returns true if the folder is now watched. */
  #start(folder: string): boolean {
    if (this.#nextPoll !== undefined) return false
    try {
      const identity = identityOf(folder)
      const options = {persistent: false, recursive: this.#isRecursive}
      const watcher = watch(folder, options, (type, name) => this.#onEvent(folder, type, name))
      watcher.on('error', (error) => {
        this.#stop(folder)
        this.#onError(error)
        this.#noticeAnything()
      })
      this.#watchers.set(folder, {watcher, identity})
      return true
    } catch (error) {
      this.#onError(error as Error)
      return false
    }
  }

  #onEvent(folder: string, type: string, name: string | null): void {
    // On Linux, an event with the folder's own name means that it was removed or moved.
    if (!name || (type === 'rename' && name === basename(folder))) {
      if (name) this.#stopBelow(folder)
      this.#noticeAnything()
    }
    const file = join(folder, name ?? '')
    if (!name || !this.#folders.has(dirname(file).normalize())) return
    // Editors keep hidden files beside the notes. Only these two folders matter, because they mark a vault.
    if (isSkipped(basename(file)) && !/^\.(?:foam|obsidian)$/.test(basename(file))) return
    if (type === 'rename' && this.#folders.has(file.normalize())) {
      this.#stopBelow(file)
      this.#isComplete = false
    }
    this.notice(file)
  }

  /** A missing or unreadable folder is no reason to poll, since its parent's watcher reports when that changes. */
  #onError({code, message}: NodeJS.ErrnoException): void {
    if (/^(?:ENOENT|ENOTDIR|EACCES|EPERM)$/.test(code ?? '') || this.#nextPoll !== undefined) return
    this.#nextPoll = 0
    for (const folder of this.#watchers.keys()) this.#stop(folder)
    this.#options.onWarning(
      `The system cannot watch the notes, so they are checked every ${pollInterval / 1000} seconds: ${message}`
    )
  }

  #check(): void {
    for (const [root, before] of this.#roots) {
      const identity = identityOf(root)
      if (identity === before) continue
      this.#roots.set(root, identity)
      this.#stopBelow(root)
      this.#noticeAnything()
    }
    for (const [file, before] of this.#files) {
      this.#files.set(file, versionOf(file))
      if (this.#files.get(file) !== before) this.notice(file)
    }
    if (this.#nextPoll !== undefined && performance.now() >= this.#nextPoll) {
      this.#nextPoll = performance.now() + pollInterval
      this.#noticeAnything()
    }
  }

  #stopBelow(top: string): void {
    for (const folder of this.#watchers.keys())
      if (folder === top || folder.startsWith(top + sep)) this.#stop(folder)
  }

  #stop(folder: string): void {
    this.#watchers.get(folder)?.watcher.close()
    this.#watchers.delete(folder)
  }
}

/** Returns a value that changes when a folder is replaced by another with the same name. */
function identityOf(folder: string): string {
  const stats = statOf(folder)
  return `${stats?.dev} ${stats?.ino} ${stats?.birthtimeMs}`
}

function versionOf(file: string): string {
  const stats = statOf(file)
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`
}
