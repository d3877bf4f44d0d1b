import {once} from 'node:events'
import {existsSync} from 'node:fs'
import {dirname} from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import {isSkipped} from '@blocklink/vault/internal'
import {inside, obsidianSettingsOf, wayTo} from '@blocklink/vault/internal/node'
import {watch as watchFiles} from 'chokidar'
import {PublishError} from './error.js'
import {Publisher, type PublishOptions, type Report, settingsOf} from './publisher.js'

export interface WatchOptions extends Omit<PublishOptions, 'strict'> {
  /** Called after the first run, and after each later one that had something to do. */
  onReport?: ((report: Report) => void) | undefined
  /** Called when a later run fails. Watching goes on. Default: `console.error`. */
  onError?: ((error: Error) => void) | undefined
}

/** An editor saves a file in several steps, and a checkout changes many. */
const settleTime = 60

/** Publish a folder of notes, and again whenever it changes. It resolves after the first run. */
export async function watch(options: WatchOptions): Promise<{close(): Promise<void>}> {
  if ((options as PublishOptions).strict) {
    throw new PublishError(
      'A strict run cannot watch: it would keep the page of a note that has become private'
    )
  }
  const {onReport, onError = console.error} = options
  let isStale = true
  let timer: NodeJS.Timeout | undefined

  async function open(): Promise<Publisher> {
    const opened = await Publisher.open({...options, strict: false})
    isStale = true
    opened.vault.subscribe(({affected}) => {
      isStale = true
      opened.reader.forget(affected)
    })
    return opened
  }

  let publisher = await open()
  const {root} = publisher.vault
  const settings = obsidianSettingsOf(root).filter((file) => existsSync(dirname(file)))
  const watcher = watchFiles([root, ...new Set(settings.map((file) => dirname(file)))], {
    ignoreInitial: true,
    followSymlinks: options.followSymlinks ?? publisher.settings.config.followSymlinks ?? false,
    ignored: (file) =>
      !settings.some((one) => inside(file, one) !== undefined) &&
      (file === publisher.output.folder || isSkipped(wayTo(root, file)))
  })

  async function run(): Promise<void> {
    // New settings may make any note private.
    if (isDeepStrictEqual(settingsOf(root), publisher.settings)) publisher.vault.refresh()
    else publisher = await open()
    const report = await publisher.run()
    if (isStale || report.changed.length > 0) onReport?.(report)
    isStale = false
  }

  let queue = once(watcher, 'ready').then(run)
  watcher.on('error', (error) => onError(error as Error))
  watcher.on('all', () => {
    clearTimeout(timer)
    timer = setTimeout(() => {
      queue = queue.then(run).catch(onError)
    }, settleTime)
  })

  async function close(): Promise<void> {
    await watcher.close()
    clearTimeout(timer)
    await queue
  }

  try {
    await queue
  } catch (error) {
    await watcher.close()
    clearTimeout(timer)
    throw error
  }
  return {close}
}
