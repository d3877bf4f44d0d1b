import type {Note} from './note.js'
import type {Range} from './offsets.js'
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

/** Tells whether `blocklink sync` owns a line, for a note in which it owns any. */
export function syncedLineTest(note: Note): ((line: number) => boolean) | undefined {
  if (!note.text.includes(syncMarks.start)) return undefined
  const ranges = syncedLines(note.borrow())
  return (line) => ranges.some(({start, end}) => line >= start && line < end)
}
