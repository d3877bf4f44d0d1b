import {createContext, Script} from 'node:vm'
import {Mistake} from './mistake.js'

const script = new Script('work()')
let context: object | undefined
/** What has been too slow once is not tried again, so that many pages with one query cost one wait. */
const tooSlow = new Set<string>()

/**
 * Test some values with what an author wrote, and give up on a test that takes far too long: only `vm`
 * can stop a regular expression. It may stop anywhere, so the test must change nothing.
 */
export function testInTime<T>(source: string, values: T[], test: (value: T) => boolean): boolean[] {
  try {
    if (!tooSlow.has(source)) {
      context = Object.assign(context ?? createContext(), {work: () => values.map(test)})
      return script.runInContext(context, {timeout: 1000 + values.length})
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
    tooSlow.add(source)
  }
  throw new Mistake(`"${source}" takes too long`, 'Look for a repeat inside a repeat, as in (a+)+')
}
