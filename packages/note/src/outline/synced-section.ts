import type {Range} from '@blocklink/core/internal'
import type {Outline} from './outline.js'

/** The comments between which `blocklink sync` writes, each on a line of its own. */
export const syncMarks = {start: '<!-- blocklink:start -->', end: '<!-- blocklink:end -->'} as const

/** The lines that `blocklink sync` owns, its comments included. */
export function syncedLines({markdown, blocks}: Outline): Range[] {
  if (!markdown.includes(syncMarks.start)) return []
  const found: Range[] = []
  let start: number | undefined
  for (const {kind, parent, open, line} of blocks) {
    const comment = kind === 'html' && !parent ? open.content.trim() : ''
    if (comment === syncMarks.start) start = line
    if (comment === syncMarks.end && start !== undefined) {
      found.push({start, end: line + 1})
      start = undefined
    }
  }
  return found
}
