// Finds the file, heading or block that a user has named.
import type {Reference} from '@blocklink/core'
import {blockOfFragment, folderOf, parseReference} from '@blocklink/core/internal'
import type {Note} from '@blocklink/note/internal'
import type {Store} from '../store.js'
import {EditError} from './plan.js'
import {readingOf} from './reading.js'

/** Parses a reference such as `a#^id`, with or without its brackets. A file's whole path may contain a `#` or `|`. */
export function readReference(store: Store, text: string): Reference {
  if (fileAt(store, text)) return {name: text}
  const value = text.trim().replace(/^!?\[\[(.*)\]\]$/s, '$1')
  const reference = parseReference(value)
  // `C#` must not be taken for the note `C`.
  if (!reference || (!reference.fragment && !reference.label && /[#|]/.test(value)))
    throw new EditError(`"${text}" is no reference. Write note, note#Heading or note#^id`)
  return reference
}

function fileAt(store: Store, path: string): string | undefined {
  const located = /\.\w+$/.test(path) ? store.locate(path) : undefined
  return located && store.has(located) ? located : undefined
}

/** Returns the one file that a name or a shell's path refers to. */
export function findFile(store: Store, name: string): string {
  const located = fileAt(store, name)
  if (located) return located
  const match = name ? store.find(name, '') : undefined
  if (match?.rival)
    throw new EditError(
      `"${name}" may mean "${match.path}" or "${match.rival}". Write more of the path`
    )
  if (match) return match.path
  const guess = store.nearestName(name, false)
  throw new EditError(`There is no note "${name}"${guess ? `. Did you mean "${guess}"?` : ''}`)
}

/** Returns every folder that contains a file at any depth, except for the root. */
export function foldersOf(store: Store): Set<string> {
  const folders = new Set<string>()
  for (const path of store.paths()) {
    for (let folder = folderOf(path); folder && !folders.has(folder); folder = folderOf(folder))
      folders.add(folder)
  }
  return folders
}

export function findNote(store: Store, name: string): Note {
  const path = findFile(store, name)
  const note = store.note(path)
  if (!note || note.refusal) throw new EditError(note?.refusal?.message ?? `"${path}" is no note`)
  return note
}

/** Returns what a fragment names in a note: a block's id, or a heading's position. */
export function placeOf(
  note: Note | undefined,
  fragment: string | undefined
): string | number | undefined {
  if (!note || !fragment) return undefined
  const id = blockOfFragment(fragment)
  if (id === undefined) return note.targets.headingIndex.find(fragment)
  return note.targets.ids.has(id) ? id : undefined
}

/** Returns the note without its comments, unless the fragment names something inside one. */
export function readingWith(store: Store, note: Note, fragment: string): Note {
  const reading = readingOf(store, note)
  return placeOf(reading, fragment) === undefined ? note : reading
}

export function findPlace(note: Note, fragment: string): string | number {
  const place = placeOf(note, fragment)
  if (place !== undefined) return place
  const what =
    blockOfFragment(fragment) === undefined ? `heading "${fragment}"` : `block ${fragment}`
  throw new EditError(`"${note.path}" has no ${what}`)
}
