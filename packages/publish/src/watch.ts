import {PublishError} from './error.js'
import {follow} from './follow.js'
import type {PublishOptions, Report} from './options.js'
import {Publisher} from './publisher.js'

export interface WatchOptions extends Omit<PublishOptions, 'strict'> {
  /** Called after the first build, and after each later one that had something to do. */
  onReport?: ((report: Report) => void) | undefined
  /** Called when a later run fails, or if the system cannot watch and files are polled. Watching goes on. Default: `console.error`. */
  onError?: ((error: Error) => void) | undefined
}

/** Publishes a folder of notes, and publishes it again whenever it changes. It resolves after the first build. */
export async function watch(options: WatchOptions): Promise<{close(): Promise<void>}> {
  if ((options as PublishOptions).strict) {
    throw new PublishError(
      'A strict run cannot watch: it would keep the page of a note that has become private'
    )
  }
  const {onReport, onError = console.error} = options
  return follow({
    open: () => Publisher.open({...options, strict: false}),
    async run(publisher, isForced) {
      const {report, isNew} = await publisher.run()
      if (isForced || isNew || report.changed.length > 0) onReport?.(report)
    },
    onError,
    onWarning: onError
  })
}
