import {once} from 'node:events'
import {availableParallelism} from 'node:os'
import {Worker} from 'node:worker_threads'
import type {Awaitable} from '@blocklink/core'
import {type Postings, updatePostings} from './postings.js'
import type {Weighable} from './weigh.js'

/** So many bytes of text take longer to weigh than a thread does to start. */
const threadSize = 2_000_000

/** The postings of some pages. Where most of a large site is new to `old`, another thread works them out. */
export function postingsOf(pages: Weighable[], old: Postings | undefined): Awaitable<Postings> {
  const here = (): Postings => updatePostings(old, pages)
  const known = new Set(old?.pages)
  const sizeOf = (list: Weighable[]): number => list.reduce((sum, {text}) => sum + text.length, 0)
  const newSize = sizeOf(pages.filter(({key}) => !known.has(key)))
  const isMuch = newSize > Math.max(threadSize, sizeOf(pages) / 2)
  // Node's permission model may forbid threads, and a bundler may have left the thread's file behind.
  return isMuch && availableParallelism() > 1 ? inThread(pages).catch(here) : here()
}

async function inThread(pages: Weighable[]): Promise<Postings> {
  // Flags such as `--input-type` are for the main module alone.
  const worker = new Worker(new URL('thread.js', import.meta.url), {
    workerData: pages,
    execArgv: []
  })
  const [postings] = await once(worker, 'message')
  return postings
}
