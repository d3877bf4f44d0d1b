import {type FSWatcher, watch} from 'node:fs'
import {join} from 'node:path'

/** Watches some folders, each by itself. A watcher for each file, as libraries set, is too many for a large vault. */
export class FolderWatcher {
  readonly #watchers = new Map<string, FSWatcher>()
  readonly #onChange: (file: string) => void
  readonly #persistent: boolean

  /** A `persistent` one keeps the process running. */
  constructor(onChange: (file: string) => void, persistent = false) {
    this.#onChange = onChange
    this.#persistent = persistent
  }

  /**
   * Watch these folders from now on, and no others. Says whether any of them was unwatched until now.
   * Throws if the system has run out of watches.
   */
  set(folders: Iterable<string>): boolean {
    const wanted = new Set(folders)
    for (const folder of this.#watchers.keys()) if (!wanted.has(folder)) this.#stop(folder)
    const {size} = this.#watchers
    for (const folder of wanted) if (!this.#watchers.has(folder)) this.#start(folder)
    return this.#watchers.size > size
  }

  #start(folder: string): void {
    try {
      const watcher = watch(folder, {persistent: this.#persistent}, (_, name) => {
        const file = join(folder, name ?? '')
        // A folder that has been made anew under its old name needs a new watcher.
        if (name) this.#stop(file)
        this.#onChange(file)
      })
      this.#watchers.set(
        folder,
        watcher.on('error', () => this.#stop(folder))
      )
    } catch (error) {
      if (/^(?:ENOSPC|EMFILE)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error
    }
  }

  #stop(folder: string): void {
    this.#watchers.get(folder)?.close()
    this.#watchers.delete(folder)
  }
}
