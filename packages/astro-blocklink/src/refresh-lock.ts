import {once} from 'node:events'
import type {ServerResponse} from 'node:http'
import {setTimeout} from 'node:timers/promises'

/** How long to wait for open responses, since one may be a stream that never ends. */
const patience = 2000

/**
 * Prevents requests from overlapping with a refresh of the content. A module that is invalidated while it loads would
 * stay in Vite's cache with the old content.
 */
export class RefreshLock {
  readonly #open = new Set<Promise<unknown>>()
  #work: Promise<unknown> = Promise.resolve()

  /** Waits until a request may be handled. */
  async enter(response: ServerResponse): Promise<void> {
    let work: Promise<unknown>
    do {
      work = this.#work
      await work
    } while (work !== this.#work)
    if (response.closed) return
    const closed: Promise<unknown> = once(response, 'close')
      .catch(() => undefined)
      .then(() => this.#open.delete(closed))
    this.#open.add(closed)
  }

  /** Runs a task once the open requests are answered, and delays new ones until it ends. */
  alone(task: () => Promise<void>): Promise<void> {
    const done = this.#work
      .then(() => Promise.race([Promise.all(this.#open), setTimeout(patience, 0, {ref: false})]))
      .then(task)
    this.#work = done.catch(() => undefined)
    return done
  }
}
