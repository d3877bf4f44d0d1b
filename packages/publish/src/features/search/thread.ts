// Indexes a large site's pages while the main thread renders them.
import {parentPort, workerData} from 'node:worker_threads'
import {updatePostings} from './postings.js'
import type {Weighable} from './weigh.js'

parentPort?.postMessage(updatePostings(undefined, workerData as Weighable[]))
