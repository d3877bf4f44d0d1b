// Weighs a large site's pages while the main thread renders them.
import {parentPort} from 'node:worker_threads'
import {updatePostings} from './postings.js'
import {type Weighable, Weigher} from './weigh.js'

const weigher = new Weigher()
const keys: string[] = []

// The pages come in parts, so that each part's memory is free again soon. An empty one is the last.
parentPort?.on('message', (pages: Weighable[]) => {
  for (const page of pages) weigher.add(keys.push(page.key) - 1, page)
  if (pages.length > 0) return
  parentPort?.postMessage(updatePostings(undefined, keys, () => weigher.postings))
  parentPort?.close()
})
