import {syncedLines, syncMarks} from '@blocklink/linker/internal'
import type {Step} from './step.js'

/** A site has backlinks of its own, and those that `sync` wrote may name a note that is now private. */
export const dropSynced: Step = {
  applies: (markdown) => markdown.includes(syncMarks.start),
  run: (outline) =>
    syncedLines(outline).map(({start, end}) => ({
      start: outline.offsets.lineStart(start),
      end: outline.offsets.lineStart(end),
      text: ''
    }))
}
