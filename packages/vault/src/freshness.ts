// When a vault on disk looks for changes. `docs/freshness.md` states the same policy for users.

/** Up to this many folders, or notes that have been read, a sweep over them is never put off. */
const smallCount = 64
/** A sweep over more waits this many times as long as the last one took. */
const restFactor = 100
/** The longest that a sweep is put off, in milliseconds. */
const maxLag = 2000
/** A batch checks the folders again for a name that leads nowhere, until so many checks in a row have found nothing. */
const maxMisses = 8
/** The longest that pages share their checks, in milliseconds. */
const maxBatch = 200

export interface Clock {
  /** Milliseconds, from any start. */
  now(): number
  /** Run a task once the program waits for anything. */
  whenIdle(task: () => void): void
}

const systemClock: Clock = {
  now: () => performance.now(),
  whenIdle: (task) => queueMicrotask(task)
}

/** The checks that a source can make. Each tells the store what it finds. */
export interface Checks {
  readonly folderCount: number
  /** The paths of the notes that have been read. Any other cannot be out of date. */
  readonly notesRead: {size: number; keys(): Iterable<string>}
  /** Look for added and removed files. Says whether any folder has changed. */
  checkFolders(): boolean
  checkNote(path: string): void
}

/**
 * Decides which checks to make. Pages that are rendered in one go, each once, are a batch, and their
 * links share one check of each file. A batch ends when the program waits for anything, renders a
 * page again, or has run for `maxBatch`.
 */
export class Freshness {
  readonly #checks: Checks
  readonly #clock: Clock
  readonly #pages = new Set<string | undefined>()
  /** What the batch has checked: notes by path, and each sweep by its name. */
  readonly #checked = new Set<string>()
  #batchEnd = 0
  #isSharing = false
  /** The folders have been checked since the page was opened. */
  #areFoldersNew = false
  #misses = 0
  /** When each sweep may next run in a large vault. */
  readonly #due = {'/folders': 0, '/notes': 0}

  constructor(checks: Checks, clock: Clock = systemClock) {
    this.#checks = checks
    this.#clock = clock
  }

  /** A page is about to be rendered. */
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

  /** Run lookups that may rely on the batch's checks. All others make their own. */
  share<T>(lookups: () => T): T {
    const wasSharing = this.#isSharing
    this.#isSharing = true
    try {
      return lookups()
    } finally {
      this.#isSharing = wasSharing
    }
  }

  /** Record a check, and say whether it is the first of its kind in the batch. */
  isFirst(key: string): boolean {
    if (this.#checked.has(key)) return false
    if (this.#pages.size > 0) this.#checked.add(key)
    return true
  }

  /** Before a note is used for a link. */
  checkNote(path: string): void {
    if (this.isFirst(path) || !this.#isSharing) this.#checks.checkNote(path)
  }

  /** Before a note is embedded, or named in a hint. */
  checkNoteNow(path: string): void {
    this.isFirst(path)
    this.#checks.checkNote(path)
  }

  /** Before a name is looked up among the files. */
  checkNames(): void {
    this.#sweep('/folders', this.#checks.folderCount, () => {
      this.#areFoldersNew = true
      if (this.#checks.checkFolders()) this.#misses = 0
    })
  }

  /** Before an answer that any note's text could change: an alias, a hint, or that there is none. */
  checkAll(): void {
    const {notesRead} = this.#checks
    this.#sweep('/notes', notesRead.size, () => {
      for (const path of [...notesRead.keys()]) this.checkNote(path)
    })
  }

  /** Before a name is said to lead nowhere. The host may have just written its file. */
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
