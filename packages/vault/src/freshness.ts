// Decides when a vault on disk checks for changes. `docs/freshness.md` describes the same policy for users.

/** A sweep over at most this many folders or loaded notes is never deferred. */
const smallCount = 64
/** After a larger sweep, the next one waits this many times as long as that one took. */
const restFactor = 100
/** The longest time for which a sweep is deferred, in milliseconds. */
const maxLag = 2000
/** A batch checks the folders again for each missing name, until this many checks in a row have found nothing. */
const maxMisses = 8
/** The longest time for which pages share their checks, in milliseconds. */
const maxBatch = 200

export interface Clock {
  /** Returns the time in milliseconds, from any origin. */
  now(): number
  /** Runs a task once the current synchronous code has finished. */
  whenIdle(task: () => void): void
}

const systemClock: Clock = {
  now: () => performance.now(),
  whenIdle: (task) => queueMicrotask(task)
}

/** The checks that a source can make. Each updates the store with what it finds. */
export interface Checks {
  readonly folderCount: number
  /** The paths of the notes that have been read. No other note can be out of date. */
  readonly notesRead: {size: number; keys(): Iterable<string>}
  /** Looks for added and removed files. Returns true if any folder has changed. */
  checkFolders(): boolean
  checkNote(path: string): void
}

/**
 * Decides which checks to make. Pages that are rendered in one synchronous run form a batch, and their links share one
 * check of each file. A batch ends when the program awaits anything, renders a page a second time, or has run for
 * `maxBatch`.
 */
export class Freshness {
  readonly #checks: Checks
  readonly #clock: Clock
  readonly #pages = new Set<string | undefined>()
  /** What the batch has checked: notes by path, and each sweep by its name. */
  readonly #checked = new Set<string>()
  #batchEnd = 0
  #isSharing = false
  /** True if the folders have been checked since the page was opened. */
  #areFoldersNew = false
  #misses = 0
  /** When each sweep may next run in a large vault. */
  readonly #due = {'/folders': 0, '/notes': 0}

  constructor(checks: Checks, clock: Clock = systemClock) {
    this.#checks = checks
    this.#clock = clock
  }

  /** Call this before a page is rendered. */
  openPage(page: string | undefined): void {
    const now = this.#clock.now()
    if (this.#pages.has(page) || now > this.#batchEnd) this.#endBatch()
    if (this.#pages.size === 0) {
      this.#batchEnd = now + maxBatch
      this.#clock.whenIdle(() => this.#endBatch())
    }
    this.#pages.add(page)
    this.#areFoldersNew = false
    if (page) this.share(() => this.checkNote(page))
  }

  /** Runs lookups that may rely on the batch's checks. All other lookups make their own. */
  share<T>(lookups: () => T): T {
    const wasSharing = this.#isSharing
    this.#isSharing = true
    try {
      return lookups()
    } finally {
      this.#isSharing = wasSharing
    }
  }

  /** Records a check, and returns true if it is the first of its kind in the batch. */
  isFirst(key: string): boolean {
    if (this.#checked.has(key)) return false
    if (this.#pages.size > 0) this.#checked.add(key)
    return true
  }

  /** Call this before a note is used for a link. */
  checkNote(path: string): void {
    if (this.isFirst(path) || !this.#isSharing) this.#checks.checkNote(path)
  }

  /** Call this before a note is embedded, or named in a suggestion. */
  checkNoteNow(path: string): void {
    this.isFirst(path)
    this.#checks.checkNote(path)
  }

  /** Call this before a name is looked up among the files. */
  checkNames(): void {
    this.#sweep('/folders', this.#checks.folderCount, () => {
      this.#areFoldersNew = true
      if (this.#checks.checkFolders()) this.#misses = 0
    })
  }

  /** Call this before a result that any note's text could change: an alias, a suggestion, or the absence of one. */
  checkAll(): void {
    const {notesRead} = this.#checks
    this.#sweep('/notes', notesRead.size, () => {
      for (const path of [...notesRead.keys()]) this.checkNote(path)
    })
  }

  /** Call this before a name is reported as missing. The host may have just written its file. */
  checkMissing(): void {
    if (this.#areFoldersNew || !this.#isSharing || this.#misses >= maxMisses) return
    this.#misses++
    this.#checked.delete('/folders')
    this.checkNames()
  }

  #sweep(name: '/folders' | '/notes', count: number, check: () => void): void {
    if (this.#isSharing && this.#checked.has(name)) return
    const start = this.#clock.now()
    if (count > smallCount && start < this.#due[name]) return
    this.isFirst(name)
    check()
    const end = this.#clock.now()
    this.#due[name] = end + Math.min((end - start) * restFactor, maxLag)
  }

  #endBatch(): void {
    this.#pages.clear()
    this.#checked.clear()
    this.#misses = 0
  }
}
