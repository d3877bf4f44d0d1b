import {existsSync} from 'node:fs'
import {basename, dirname} from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import {isSkipped} from '@blocklink/vault/internal'
import {
  type DiskSource,
  FolderWatcher,
  inside,
  obsidianSettingsOf
} from '@blocklink/vault/internal/node'
import {settingsOf} from './options.js'
import type {SiteReader} from './site/reader.js'

/** An editor saves a file in several steps, and a checkout changes many. */
const settleTime = 60
/** Among more changes than this at once, the system may have dropped some, so every note is looked at. */
const fewChanges = 100

interface Follower<T> {
  /** Called at first, and whenever the vault's settings have changed. */
  open(): Promise<T>
  /** Called once the reader's vault has caught up. `touched` has the paths that the system has named. */
  run(opened: T, touched: string[]): Promise<void> | void
  /** Called when a run fails, but for the first. */
  onError(error: Error): void
}

/** Do something with a vault now, and again after each change. It resolves after the first run. */
export async function follow<T extends {reader: SiteReader}>({
  open,
  run,
  onError
}: Follower<T>): Promise<{close(): Promise<void>}> {
  let opened = await open()
  const {root} = opened.reader.vault
  const files = new Set<string>()
  let timer: NodeJS.Timeout | undefined
  let isClosed = false

  const watcher = new FolderWatcher((file) => {
    if (!mayMatter(root, file)) return
    files.add(file)
    clearTimeout(timer)
    timer = setTimeout(() => {
      queue = queue.then(catchUp).catch(onError)
    }, settleTime)
  }, true)

  async function catchUp(): Promise<void> {
    // New settings may make any note private.
    if (!isDeepStrictEqual(settingsOf(root), opened.reader.settings)) opened = await open()
    if (isClosed) return
    const {store} = opened.reader
    const source = store.source as DiskSource
    const touched = [...files].flatMap((file) => inside(root, file) ?? [])
    files.clear()
    source.reread(touched)
    // The system may have named just a folder, or spelled a name in another way than the folder lists it.
    const isUnknown = (path: string): boolean => !store.has(path) && existsSync(source.fileOf(path))
    if (touched.length > fewChanges || touched.some(isUnknown)) source.refresh()
    // Anything may have happened in a folder before it was watched.
    while (watcher.set(source.foldersToWatch())) source.refresh()
    await run(opened, touched)
  }

  async function close(): Promise<void> {
    isClosed = true
    watcher.set([])
    clearTimeout(timer)
    await queue.catch(() => {})
  }

  let queue = catchUp()
  try {
    await queue
  } catch (error) {
    await close()
    throw error
  }
  return {close}
}

/** Obsidian writes to its own folder all the time, and editors keep hidden files beside the notes. */
function mayMatter(root: string, file: string): boolean {
  const settings = obsidianSettingsOf(root)
  if (settings.some((one) => inside(file, one) !== undefined)) return true
  return !isSkipped(basename(file)) && !settings.some((one) => dirname(one) === dirname(file))
}
