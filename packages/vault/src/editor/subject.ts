import type {Point} from '@blocklink/core'
import type {Range} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import {placeOf} from '../edit/locate.js'
import {mentionsOf} from '../edit/mentions/index.js'
import type {Mention} from '../edit/mentions/mention.js'
import {follow} from '../edit/mentions/spelling.js'
import {lineIn} from '../edit/reading.js'
import {placesOfTag} from '../edit/rename/tag.js'
import type {Session} from './session.js'
import {type BlockOrHeading, offsetOf, offsetsOf, rangesOf} from './spans.js'

/** A file, or a block or heading in it. */
export interface Destination {
  path: string
  place: BlockOrHeading | undefined
}

/** What the cursor is on. `range` is that of the words which name it there. */
export type Subject = {range: Range} & (
  | {type: 'link'; mention: Mention; to: Destination | undefined}
  | {type: 'place'; to: Destination}
  | {type: 'tag'; tag: string}
)

export function destinationOf({view}: Session, mention: Mention): Destination | undefined {
  const path = follow(view, mention, mention.name, mention.from)?.path
  return path === undefined ? path : {path, place: placeOf(view.note(path), mention.fragment)}
}

export function subjectAt(session: Session, note: Note, point: Point): Subject | undefined {
  const offset = offsetOf(note, point)
  const contains = ({start, end}: Range): boolean => start <= offset && offset <= end
  // The last match is the innermost.
  const mention = mentionsOf(session.store, note.path).findLast((one) => contains(extentOf(one)))
  if (mention)
    return {type: 'link', mention, range: mention.range, to: destinationOf(session, mention)}

  const reading = session.view.note(note.path) as Note
  const line = lineIn(reading, point.line)
  const {anchors, headings} = reading.outline
  const subjectFor = (place: BlockOrHeading): Subject => ({
    type: 'place',
    to: {path: note.path, place},
    range: rangesOf(session, note.path, place).name
  })
  const marker = anchors
    .filter((one) => one.line === line && one.block && !one.duplicateOf)
    .map(({id}) => subjectFor(id))
    .find(({range}) => contains({start: range.start - 1, end: range.end}))
  const heading = headings.findIndex(
    ({block}) => line !== undefined && block.line <= line && line <= block.end
  )
  return (
    marker ?? tagAt(session, note, point, offset) ?? (heading < 0 ? undefined : subjectFor(heading))
  )
}

/** Returns the range of a wikilink with its brackets, of a Markdown link with its label, or of a bare URL. */
function extentOf({range, uses, syntax, definition}: Mention): Range {
  const start = definition ? range.start : (uses[0] ?? range.start)
  return {start, end: range.end + Number(syntax === 'wikilink')}
}

function tagAt({store}: Session, note: Note, {line}: Point, offset: number): Subject | undefined {
  const lineStart = offsetsOf(note).lineStart(line)
  const words = note.text
    .slice(lineStart, offsetsOf(note).lineEnd(line))
    .matchAll(/(#?)([\p{L}\p{M}\p{N}\p{Extended_Pictographic}_/-]+)/gu)
  const word = [...words].find(
    ({0: text, index}) => lineStart + index <= offset && offset <= lineStart + index + text.length
  )
  const tag = word?.[2]?.replace(/\/+$/, '')
  if (!word || !tag) return undefined
  const start = lineStart + word.index + (word[1] ? 1 : 0)
  const range = placesOfTag(store, note, tag).find((one) => one.start === start)
  return range && {type: 'tag', tag, range}
}
