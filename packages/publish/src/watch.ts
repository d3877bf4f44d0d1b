import {once} from 'node:events'
import {relative, sep} from 'node:path'
import {isSkipped} from '@blocklink/vault/internal'
import {watch as watchFiles} from 'chokidar'
import {PublishError} from './error.js'
import {Publisher, type PublishOptions, type Report} from './publisher.js'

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
  const {onReport, onError = console.error, followSymlinks = false} = options
  const publisher = await Publisher.open(options)
  const {vault, reader, output} = publisher
  const watcher = watchFiles(vault.root, {
    ignoreInitial: true,
    followSymlinks,
    ignored: (file) =>
      file === output.folder || isSkipped(relative(vault.root, file).replaceAll(sep, '/'))
  })
  let isStale = true
  let timer: NodeJS.Timeout | undefined
  vault.subscribe(({affected}) => {
    isStale = true
    reader.forget(affected)
  })

  async function run(): Promise<void> {
    vault.refresh()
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
