import {setFlagsFromString} from 'node:v8'
import {runInNewContext} from 'node:vm'

/** The number of notes from which memory matters more than the time of collecting garbage. */
const largeVault = 10_000

/** By default, V8 lets a large heap grow to four times its live size before it collects garbage. */
export function limitHeapGrowth(noteCount: number): void {
  if (noteCount < largeVault) return
  setFlagsFromString('--heap-growing-percent=20')
  // V8 sets the heap's limit after each collection, so the flag has no effect until there is one.
  setFlagsFromString('--expose-gc')
  runInNewContext('gc()')
}
