// Renames that an editor starts.
import type {Point} from '@blocklink/core'
import {
  fileNameOf,
  folderOf,
  isNotePath,
  type Range,
  withoutNoteExtension
} from '@blocklink/core/internal'
import {isSkipped} from '@blocklink/linker/internal'
import type {Note} from '@blocklink/note/internal'
import {findNote, foldersOf} from '../edit/locate.js'
import {moveBlock} from '../edit/move-block.js'
import {EditError, type Plan, type Spot} from '../edit/plan.js'
import {checkStaysPrivate, moveFile} from '../edit/rename/move.js'
import {renameHeading, renamePlace} from '../edit/rename/place.js'
import {relink} from '../edit/rename/relink.js'
import {renameTag} from '../edit/rename/tag.js'
import type {Session} from './session.js'
import {offsetOf, offsetsOf, rangesOf, type Span, spanOf} from './spans.js'
import {type Destination, subjectAt} from './subject.js'

/** Something that can be renamed from a point in a note. */
export interface Renamable {
  span: Span
  /** Its current name. */
  name: string
  /** Plans the rename. `unchanged` lists the places that seem to name it but are not links. */
  plan(name: string): Plan & {unchanged?: Spot[]}
}

/** On a link, a rename applies to its block or heading, or to its note if the cursor is on the name. */
export function renamableAt(session: Session, note: Note, point: Point): Renamable | undefined {
  const subject = subjectAt(session, note, point)
  if (!subject) return undefined
  const offset = offsetOf(note, point)
  // An editor refuses a range that does not contain the cursor, as when that is on a `^` or a label.
  const around = ({start, end}: Range): Span =>
    spanOf(note, {start: Math.min(start, offset), end: Math.max(end, offset)})
  const span = around(subject.range)
  if (subject.type === 'tag')
    return {
      span,
      name: subject.tag,
      plan: (name) => renameTag(session.store, subject.tag, name.trim().replace(/^#/, ''))
    }
  if (subject.type === 'place') return {span, ...renamable(session, subject.to)}

  const {mention, range, to} = subject
  if (!to) throw new EditError(`There is no file "${mention.name}" to rename`)
  const hash = range.start + note.text.slice(range.start, range.end).search(/#|$/)
  const isOnName = mention.name !== '' && offset >= range.start && offset <= hash
  const isFile = isOnName || !mention.fragment || !isNotePath(to.path)
  if (!isFile && to.place === undefined)
    throw new EditError(`"${to.path}" has no "${mention.fragment}" to rename`)
  const part: Range = isFile ? {start: range.start, end: hash} : {start: hash + 1, end: range.end}
  return {
    span: around(part),
    ...renamable(session, isFile ? {path: to.path, place: undefined} : to)
  }
}

function renamable(session: Session, {path, place}: Destination): Omit<Renamable, 'span'> {
  const {store, view} = session
  const checked = (name: string): string => {
    if (name.includes('%%')) throw new EditError('A name cannot hold %%, which starts a comment')
    return name.trim()
  }
  if (place === undefined) {
    const plan = (name: string): Plan => {
      if (/[#|]/.test(name) || !name.trim())
        throw new EditError(`A link cannot hold the name "${name}"`)
      // A name that contains a folder is relative to the root.
      const folder = name.includes('/') || !folderOf(path) ? '' : `${folderOf(path)}/`
      if (typeof session.settings === 'string')
        throw new EditError(
          `${session.settings}. Until that is fixed, a move might publish the file`
        )
      const renaming = moveFile(store, `/${path}`, folder + checked(name))
      checkStaysPrivate(store, renaming)
      return relink(store, renaming)
    }
    return {name: withoutNoteExtension(fileNameOf(path)), plan}
  }

  const note = store.note(path) as Note
  const {start, end} = rangesOf(session, path, place).name
  function plan(wanted: string): Plan {
    const name = checked(wanted)
    if (typeof place === 'number')
      return relink(store, renameHeading(store, note, view.note(path) as Note, place, name))
    const [, other, id] = /^(.+)#(?:\^(.*))?$/.exec(name) ?? []
    if (other === undefined) return relink(store, renamePlace(store, note, `^${place}`, name))
    if (id && id.toLowerCase() !== place)
      throw new EditError('Move the block first, and then give it its new id')
    return moveBlock(store, note, offsetsOf(note).pointOf(start).line, findNote(store, other))
  }
  return {name: note.text.slice(start, end), plan}
}

/**
 * Returns the edits that update the links to files and folders which the editor is about to move itself. `warning` is
 * set if the move will publish a private note.
 */
export function followMoves(
  {store}: Session,
  moves: Array<{path: string; moveTo: string}>
): Plan & {warning?: string} {
  const folders = foldersOf(store)
  const [first, ...others] = moves
    .filter(({path, moveTo}) => (store.has(path) || folders.has(path)) && !isSkipped(moveTo))
    .map((move) => ({...move, isFolder: folders.has(move.path)}))
  if (!first) return {changes: []}
  const renaming = {...first, others}
  const changes = relink(store, renaming)
    .changes.filter(({edits}) => edits.length > 0)
    .map(({moveTo, ...change}) => change)
  try {
    checkStaysPrivate(store, renaming)
    return {changes}
  } catch (error) {
    if (!(error instanceof EditError)) throw error
    return {changes, warning: error.message}
  }
}
