import {once} from 'node:events'
import {availableParallelism} from 'node:os'
import {Worker} from 'node:worker_threads'
import type {Awaitable} from '@blocklink/core'
import {type Postings, updatePostings} from './postings.js'
import type {Weighable} from './weigh.js'

/** Indexing this many bytes of text takes longer than starting a thread. */
const threadSize = 2_000_000

/** Returns the postings of some pages. If most of a large site is not in `old`, they are computed in another thread. */
export function postingsOf(pages: Weighable[], old: Postings | undefined): Awaitable<Postings> {
  const here = (): Postings => updatePostings(old, pages)
  const known = new Set(old?.pages)
  const sizeOf = (list: Weighable[]): number => list.reduce((sum, {text}) => sum + text.length, 0)
  const newSize = sizeOf(pages.filter(({key}) => !known.has(key)))
  const isMuch = newSize > Math.max(threadSize, sizeOf(pages) / 2)
  // Node's permission model may forbid threads, and a bundler may have left out the thread's file.
  return isMuch && availableParallelism() > 1 ? inThread(pages).catch(here) : here()
}

async function inThread(pages: Weighable[]): Promise<Postings> {
  // Flags such as `--input-type` are valid only for the main module.
  const worker = new Worker(new URL('thread.js', import.meta.url), {
    workerData: pages,
    execArgv: []
  })
  const [postings] = await once(worker, 'message')
  return postings
}
