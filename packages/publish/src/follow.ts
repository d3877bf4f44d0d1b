import {join} from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import {configName, type Settings} from '@blocklink/vault/internal'
import {type Changes, catchUp, isFile, VaultWatcher} from '@blocklink/vault/internal/node'
import {PublishError} from './error.js'
import {checkRoot} from './folders.js'
import {settingsOf} from './options.js'
import type {SiteReader} from './site/reader.js'

interface Follower<T> {
  /** Called at the start, and whenever the vault's settings have changed. */
  open(): Promise<T>
  /**
   * Called once the reader's vault is up to date. `isForced` is true if the site may differ although no note does: at
   * the start, after new settings or a failed run, and after a write to a file that the site uses.
   */
  run(opened: T, isForced: boolean): Promise<void> | void
  /** Called when a later run fails, unless the run before it failed in the same way. */
  onError(error: Error): void
  /** Called if changes will be detected late. */
  onWarning(error: Error): void
}

/** Runs a task on a vault now, and again after each change. It resolves after the first run. */
export async function follow<T extends {reader: SiteReader}>({
  open,
  run,
  onError,
  onWarning
}: Follower<T>): Promise<{close(): Promise<void>}> {
  let opened = await open()
  const {root} = opened.reader.vault
  /** The changes for the next run. All changes that arrive during a run are handled together. */
  let waiting: Changes[] = []
  let failure: string | undefined
  let isFresh = true
  let isClosed = false

  const watcher = new VaultWatcher({
    persistent: true,
    onChange(changes) {
      if (waiting.push(changes) === 1) queue = queue.then(update).catch(fail)
    },
    onWarning: (message) => onWarning(new PublishError(message))
  })

  async function update(): Promise<void> {
    if (isClosed) return
    const files = waiting.flatMap((changes) => changes.files)
    const isComplete = waiting.every((changes) => changes.isComplete)
    waiting = []
    // This comes before anything that can fail, so that the change which fixes a failure is detected.
    const touched = catchUp(opened.reader.store, watcher, {files, isComplete})

    checkRoot(root)
    checkStillThere(opened.reader.settings)
    // New settings may make any note private.
    if (!isDeepStrictEqual(settingsOf(root), opened.reader.settings)) {
      opened = await open()
      isFresh = true
      if (isClosed) return
      catchUp(opened.reader.store, watcher, {files: [], isComplete: false})
    }
    const {reader} = opened
    const isForced = isFresh || reader.hasNewSettings || touched.some((path) => reader.uses(path))
    // A file that the site does not use, such as a log, may be written all the time.
    if (isForced || reader.mayHaveChanged || !isComplete) await run(opened, isForced)
    isFresh = false
    failure = undefined
  }

  function fail(error: Error): void {
    isFresh = true
    if (error.message !== failure) onError(error)
    failure = error.message
  }

  async function close(): Promise<void> {
    isClosed = true
    watcher.close()
    await queue.catch(() => {})
  }

  let queue = update()
  try {
    await queue
  } catch (error) {
    await close()
    throw error
  }
  return {close}
}

/** A checkout or a restore may bring the notes without the settings that keep some of them private. */
function checkStillThere({privacyFiles}: Settings): void {
  const gone = privacyFiles
    .map(({folder}) => join(folder, configName))
    .find((file) => !isFile(file))
  if (gone) {
    throw new PublishError(
      `"${gone}" is gone, and it kept notes private. Put it back, or start again to publish without it`
    )
  }
}
