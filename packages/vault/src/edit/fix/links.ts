// Fixes for a link whose block is not in the note that it names.

import {blockOfFragment, idPattern, type Splice, skipBack, splice} from '@blocklink/core/internal'
import {type NearMarker, type Note, nearMarker} from '@blocklink/note/internal'
import {publishedNote} from '@blocklink/note/internal/published'
import type {Store} from '../../store.js'
import {markerFor} from '../anchor.js'
import {looksGenerated} from '../ids.js'
import type {Mention} from '../mentions/mention.js'
import {follow, nameLike} from '../mentions/spelling.js'
import {bodyShift} from '../planner.js'
import {rangeIn} from '../reading.js'

/** Edits to a file's whole text. They are empty if the cause is known but has no single fix. */
export interface Repair {
  path: string
  splices: Splice[]
  /** A description of the edits, for the user. */
  what: string
}

/**
 * Points a link at the note that now has its block. Many notes may have a `^1` or an `^intro`, so the id must
 * look generated, and must no longer occur in the note that the link names.
 */
export function toMovedBlock(store: Store, view: Store, mention: Mention): Repair | undefined {
  const {name, fragment, from} = mention
  const id = blockOfFragment(fragment ?? '')
  const holder = id !== undefined && looksGenerated(id) ? view.noteWithBlock(id) : undefined
  const named = store.note(follow(view, mention, name, from)?.path ?? '')
  if (holder === undefined || named?.refusal) return undefined
  // An id after a `#` belongs to a link.
  const ids = named?.text.matchAll(new RegExp(`(?<!#)\\^(${idPattern})`, 'g')) ?? []
  if ([...ids].some(([, other]) => other?.toLowerCase() === id)) return undefined

  const spelled = nameLike(view, mention, holder, from)
  if (spelled === undefined) return undefined
  const splices = mention.respell({name: spelled, fragment})
  return {path: from, splices, what: `the link now leads to "${holder}", which has ^${id}`}
}

/** Finds a link's `^id` in the target's text where it is not a marker, and returns the edits that make it one. */
export function nearMarkerFor(store: Store, view: Store, mention: Mention): Repair | undefined {
  const id = blockOfFragment(mention.fragment ?? '')
  const path = follow(view, mention, mention.name, mention.from)?.path ?? ''
  const [note, reading] = [store.note(path), view.note(path)]
  const near = id && reading && nearMarker(reading.outline, id)
  if (!note || !near) return undefined

  const shift = bodyShift(note)
  const splices = editsFor(near, reading).map((one) => {
    const {start, end} = rangeIn(note, reading, one)
    return {start: start + shift, end: end + shift, text: one.text}
  })
  const {ids} = publishedNote(note.with(splice(note.text, splices)), view.options.dialect).targets
  const isValid = ids.has(id) && [...reading.targets.ids].every((other) => ids.has(other))
  return {path, splices: isValid ? splices : [], what: `^${id} in "${path}" is now a marker`}
}

function editsFor({fix, start, end, line}: NearMarker, {outline}: Note): Splice[] {
  const table = outline.blockAt(line)
  if (fix !== 'move' || !table) return fix ? [{start, end: start, text: ' '}] : []
  const {markdown} = outline
  return [
    {start: skipBack(markdown, start), end, text: ''},
    markerFor(outline, table, markdown.slice(start + 1, end))
  ]
}
