import type {NoteIndex, Range} from '@blocklink/core/internal'

/** The comments between which `blocklink sync` writes, each on a line of its own. */
export const syncMarks = {start: '<!-- blocklink:start -->', end: '<!-- blocklink:end -->'} as const

/** Returns the ranges of the lines that `blocklink sync` owns, with its comments. */
export function syncedLines({lines, blocks}: NoteIndex): Range[] {
  const found: Range[] = []
  let start: number | undefined
  for (const {kind, parent, line} of blocks) {
    const comment = kind === 'html' && !parent ? lines[line - 1]?.trim() : ''
    if (comment === syncMarks.start) start = line
    if (comment === syncMarks.end && start !== undefined) {
      found.push({start, end: line + 1})
      start = undefined
    }
  }
  return found
}
