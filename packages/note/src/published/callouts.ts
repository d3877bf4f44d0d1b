import {containersOf, continuationOf, readPrefix, type Splice} from '@blocklink/core/internal'
import {parseCallout} from '../parser/callout.js'
import type {Step} from './step.js'

/** A quoted line that makes the title above it a heading or a table's head, or fails to start a list. */
const joinsTitle = /^[ \t>]*>[ \t]*(?:[-=|:*+ \t]*[-=*+][-=|: \t]*$|(?!1[.)])\d+[.)])/m

/** A quote is a callout if its first line says so, whatever follows. Keep what follows from the title. */
export const separateCalloutTitles: Step = {
  applies: mayJoinTitle,
  run: ({blocks, lines, offsets}) =>
    blocks.flatMap(({kind, first}): Splice[] => {
      if (kind !== 'quote' || !first) return []
      const {index} = readPrefix(lines, first.line, containersOf(first.parent))
      const marker = parseCallout(lines[first.line - 1]?.slice(index) ?? '')
      if (!marker || first.kind === 'code') return []
      // `[!note]: word` is no definition.
      const colon = offsets.lineStart(first.line) + index + marker.bracketEnd
      if (first.kind === 'hidden') return [{start: colon, end: colon, text: '\\'}]

      const isJoined = first.kind !== 'paragraph' || joinsTitle.test(lines[first.line] ?? '')
      if (first.end === first.line || !isJoined) return []
      const end = offsets.lineEnd(first.line)
      return [{start: end, end, text: `\n${continuationOf(lines, first).trimEnd()}`}]
    })
}

/** A quick look at the lines from each `[!` to the next empty one. */
function mayJoinTitle(markdown: string): boolean {
  for (let at = markdown.indexOf('[!'); at >= 0; ) {
    const end = markdown.indexOf('\n\n', at)
    const lines = markdown.slice(at, end < 0 ? undefined : end)
    if (joinsTitle.test(lines) || /\[![^\]\n]+\]:/.test(lines)) return true
    at = markdown.indexOf('[!', at + lines.length)
  }
  return false
}
