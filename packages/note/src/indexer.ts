// The outline as an engine, for tools that have no host and for notes in another format than their page.
import {ensure, type Heading, LinkTargets, Slot} from '@blocklink/core/internal'
import {
  type Excerpt,
  type FormatConverter,
  IndexCache,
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
  return ensure(
    upgraded,
    file,
    () => new Note(file.path, {data: file.text}, Infinity, file.dialect)
  )
}

/** Returns the outline of a note or, if `markdown` is given, of that part of it. */
export function outlineOfNote(note: NoteFile, markdown?: string): Outline {
  return markdown === undefined ? asNote(note).borrow() : new Outline(markdown, asNote(note).parser)
}

export const outlineIndexer: Indexer = new Indexer(
  {index: outlineOfNote, targets: (note) => asNote(note).targets},
  // `check` cuts the excerpts of a whole vault in advance.
  new IndexCache(Infinity)
)

const crossFormat = new Slot<IndexCache, Indexer>()

export const converter: FormatConverter = {
  indexerFor: (own) =>
    ensure(
      crossFormat,
      own.cache,
      () => new Indexer({index: outlineOfNote, targets: (note) => targetsFor(own, asNote(note))})
    ),
  convert: convertExcerpt
}

/** Returns the outline's targets with the headings as a page's parser reads them, as with smart punctuation. */
function targetsFor(own: Indexer, note: Note): LinkTargets {
  const {renderedIds, headings, htmlIds, ids} = note.targets
  function read(): Heading[] {
    // Braces and tags mean something else in the other format.
    const lines = headings.map(({written = ''}) => (/[{<\n]/.test(written) ? '#' : `# ${written}`))
    const index = own.indexExcerpt({note, markdown: lines.join('\n')})
    const parsed = index instanceof Error ? [] : index.headings
    // A footnote reference has no definition here, and would stay text.
    return headings.map((heading, at) => {
      const text = parsed.length === lines.length && !heading.hasFootnote && parsed[at]?.text
      return text ? {...heading, text} : heading
    })
  }
  return new LinkTargets(renderedIds, read, [...htmlIds], ids)
}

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
