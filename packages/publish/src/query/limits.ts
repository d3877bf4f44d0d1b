// The limits that keep a query from hanging a build. Queries run one at a time and synchronously.
import {createContext, Script} from 'node:vm'
import {Mistake, OverLimit} from './mistake.js'

const maxRows = 100_000
const maxText = 10_000_000

const script = new Script('work()')
let context: object | undefined
let deadline = Infinity
let steps = 0

/** Runs a query, which may take two seconds and one more millisecond for each note. */
export function withTimeLimit<T>(noteCount: number, run: () => T): T {
  deadline = performance.now() + 2000 + noteCount
  try {
    return run()
  } finally {
    deadline = Infinity
  }
}

/** Does work that does not count towards the time limit, such as parsing a note. */
export function untimed<T>(work: () => T): T {
  const [start, before] = [performance.now(), deadline]
  deadline = Infinity
  try {
    return work()
  } finally {
    deadline = before + performance.now() - start
  }
}

/** Call this in every loop whose length a query decides. */
export function checkTime(): void {
  if (++steps % 64 === 0 && performance.now() > deadline) throw new OverLimit('It takes too long')
}

export function checkRows<T>(rows: T[]): T[] {
  if (rows.length > maxRows) throw new OverLimit('It makes more than 100,000 rows or list items')
  return rows
}

export function checkLength(length: number): void {
  if (length > maxText) throw new OverLimit('It makes a text of more than 10 million characters')
}

/** Runs a regular expression or a Jexl expression, which only `vm` can stop. The work must change nothing. */
export function stoppable<T>(source: string, work: () => T): T {
  try {
    context = Object.assign(context ?? createContext(), {work})
    const timeout = Math.ceil(Math.min(Math.max(deadline - performance.now(), 100), 60_000))
    return script.runInContext(context, {timeout})
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
    throw new OverLimit(
      `"${source}" takes too long`,
      'Look for a repeat inside a repeat, as in (a+)+'
    )
  }
}

export function patternOf(source: string, flags = ''): RegExp {
  try {
    return new RegExp(source, flags)
  } catch (error) {
    throw new Mistake((error as Error).message)
  }
}

/** Returns a text with the matches of a pattern replaced. */
export function replaceIn(text: string, pattern: RegExp | string, replacement: string): string {
  // Each match may be replaced by a long text, or with `$'` by the rest of the text.
  const size = replacement.length + (replacement.match(/\$[`']/g)?.length ?? 0) * text.length
  if (typeof pattern === 'string') {
    const parts = text.split(pattern)
    checkLength(parts.length * replacement.length)
    return parts.join(replacement)
  }
  return stoppable(pattern.source, () => {
    checkLength(Math.max((text.match(pattern)?.length ?? 0) * size, text.length))
    return text.replace(pattern, replacement)
  })
}
