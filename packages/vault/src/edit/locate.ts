// From what a user typed to a file, heading or block.
import type {Reference} from '@blocklink/core'
import {blockOfFragment, parseReference} from '@blocklink/core/internal'
import type {Note} from '../note/note.js'
import type {Store} from '../store.js'
import {EditError} from './plan.js'

/** Read `a#^id`, with or without its brackets. */
export function readReference(text: string): Reference {
  const reference = parseReference(text.trim().replace(/^!?\[\[(.*)\]\]$/s, '$1'))
  if (!reference)
    throw new EditError(`"${text}" is no reference. Write note, note#Heading or note#^id`)
  return reference
}

/** The one file that a name, or a path as a shell gives it, stands for. */
export function findFile(store: Store, name: string): string {
  const located = /\.\w+$/.test(name) ? store.locate(name) : undefined
  if (located && store.has(located)) return located
  const match = name ? store.find(name, '') : undefined
  if (match?.rival)
    throw new EditError(
      `"${name}" may mean "${match.path}" or "${match.rival}". Write more of the path`
    )
  if (match) return match.path
  const guess = store.nearestName(name, false)
  throw new EditError(`There is no note "${name}"${guess ? `. Did you mean "${guess}"?` : ''}`)
}

export function findNote(store: Store, name: string): Note {
  const path = findFile(store, name)
  const note = store.note(path)
  if (!note || note.refusal) throw new EditError(note?.refusal?.message ?? `"${path}" is no note`)
  return note
}

/** What a fragment names in a note: a block's id, or a heading's position. */
export function placeOf(
  note: Note | undefined,
  fragment: string | undefined
): string | number | undefined {
  if (!note || !fragment) return undefined
  const id = blockOfFragment(fragment)
  if (id === undefined) return note.surface.headingIndex.find(fragment)
  return note.surface.ids.has(id) ? id : undefined
}

export function findPlace(note: Note, fragment: string): string | number {
  const place = placeOf(note, fragment)
  if (place !== undefined) return place
  const what =
    blockOfFragment(fragment) === undefined ? `heading "${fragment}"` : `block ${fragment}`
  throw new EditError(`"${note.path}" has no ${what}`)
}
