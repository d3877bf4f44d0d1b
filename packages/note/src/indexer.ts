// The outline as an engine, for tools that have no host and for notes in another format than their page.
import {Slot} from '@blocklink/core/internal'
import {
  type Excerpt,
  type FormatConverter,
  Indexer,
  type NoteFile
} from '@blocklink/linker/internal'
import {convertExcerpt} from './mdx/convert.js'
import {Note} from './note.js'
import {Outline} from './outline/outline.js'

const upgraded = new Slot<NoteFile, Note>()

/** Returns a note that has an outline. A note from a custom resolver has none of its own. */
export function asNote(file: NoteFile): Note {
  if ('borrow' in file) return file as Note
  const note = upgraded.get(file) ?? new Note(file.path, {data: file.text}, Infinity, file.dialect)
  upgraded.set(file, note)
  return note
}

/** Returns the outline of a note or, if `markdown` is given, of that part of it. */
export function outlineOfNote(note: NoteFile, markdown?: string): Outline {
  return markdown === undefined ? asNote(note).borrow() : new Outline(markdown, asNote(note).parser)
}

export const outlineIndexer: Indexer = new Indexer({
  index: outlineOfNote,
  targets: (note) => asNote(note).targets
})

export const converter: FormatConverter = {indexer: outlineIndexer, convert: convertExcerpt}

/** Returns what an embed of a note shows, or undefined if the note lacks the fragment. A number is a heading's position. */
export function excerptOf(
  note: Note,
  fragment: string | number | undefined,
  title: boolean
): Excerpt | undefined {
  const excerpt = outlineIndexer.excerpt(note, {fragment, title})
  if (excerpt instanceof Error) throw excerpt
  return excerpt
}
