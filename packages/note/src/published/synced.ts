import {syncedLines, syncMarks} from '@blocklink/linker/internal'
import type {Step} from './step.js'

/** Removes the backlinks that `sync` wrote. A site has its own, and these may name a note that is now private. */
export const dropSynced: Step = {
  applies: (markdown) => markdown.includes(syncMarks.start),
  run: (outline) =>
    syncedLines(outline).map(({start, end}) => ({
      start: outline.offsets.lineStart(start),
      end: outline.offsets.lineStart(end),
      text: ''
    }))
}
