import type {Diagnostic, FrontMatter, Point} from '@blocklink/core'
import {fileNameOf, LinkTargets, withoutNoteExtension} from '@blocklink/core/internal'
import {
  isMdx,
  listOf,
  NoteFile,
  type Syntax,
  syncedLines,
  syncMarks,
  textOf,
  thin
} from '@blocklink/linker/internal'
import type {MarkdownIt} from 'markdown-it'
import {type Content, readContent} from './content.js'
import {parseFrontMatter} from './front-matter/parse.js'
import type {Contents} from './outline/contents.js'
import {Outline} from './outline/outline.js'
import {parserFor} from './parser/parser.js'
import {titleHeadingOf} from './title.js'

/** How a note's text was derived from what its author wrote. */
export interface Revision {
  /** The text that it was derived from. */
  written: string
  diagnostics: Diagnostic[]
  /** Maps a point in the revised note to the point in the file. */
  origin(point: Point): Point
}

/** A note that has been parsed this many times caches its outline, so that time stays linear. */
const maxParses = 6
let latest: {note: Note; outline: Outline} | undefined

/** One version of a note in a vault, with its whole front matter and its outline. Both are parsed on demand. */
export class Note extends NoteFile {
  /** The cache of `contentsOfNote`. */
  cachedContents: Contents | undefined
  #outline: Outline | undefined
  #parses = 0
  #isFromHost = false
  #targets: LinkTargets | undefined
  #title: string | undefined
  #revision: Revision | undefined

  constructor(path: string, content: Content, maxSize: number, dialect?: Syntax) {
    super(path, readContent(path, content, maxSize), dialect, parseFrontMatter)
  }

  /** Returns the same file with another text or dialect. Its diagnostics carry over. */
  revised(
    text: string,
    dialect: Syntax | undefined,
    revision: Revision | undefined = this.#revision
  ): Note {
    const note = new Note(this.path, {data: text}, Infinity, dialect)
    if (text.startsWith(this.text.slice(0, this.head.offset))) note.cachedHead = this.head
    note.badEncoding = this.badEncoding
    note.#revision = revision
    return note
  }

  /** Returns the note with the front matter that its host has parsed. */
  withFrontMatter(data: FrontMatter): Note {
    const note = this.revised(this.text, this.dialect)
    const {offset, lines, isOpaque = false, problem} = this.head
    note.cachedHead = {data, offset, lines, isOpaque, ...(problem && !isOpaque && {problem})}
    note.#isFromHost = true
    return this.refusal ? this : note
  }

  /** Returns another version of the note. */
  with(text: string): Note {
    return new Note(this.path, {data: text}, Infinity, this.dialect)
  }

  /** True if publishing has rewritten the note's text. */
  get isRevised(): boolean {
    return this.#revision !== undefined
  }

  override origin(point: Point): Point {
    return this.#revision && point.line > this.head.lines ? this.#revision.origin(point) : point
  }

  override get diagnostics(): Diagnostic[] {
    return super.diagnostics.concat(this.#revision?.diagnostics ?? [])
  }

  equals(other: Note | undefined): boolean {
    return (
      this.text === other?.text &&
      (!(this.#isFromHost || other.#isFromHost) || this.frontMatter === other.frontMatter) &&
      this.#revision?.written === other.#revision?.written &&
      this.refusal?.message === other.refusal?.message &&
      this.badEncoding?.message === other.badEncoding?.message
    )
  }

  get parser(): MarkdownIt {
    return parserFor(this.path, this.dialect)
  }

  /** The note's outline, which is cached until `release` is called. */
  get outline(): Outline {
    this.#outline ??= this.borrow()
    return this.#outline
  }

  /** Returns the outline without caching it, since a large vault has no memory for one outline per note. */
  borrow(): Outline {
    if (this.#outline) return this.#outline
    if (latest?.note !== this) {
      latest = {note: this, outline: new Outline(this.body, this.parser, this.head.lines)}
      if (++this.#parses >= maxParses) this.#outline = latest.outline
    }
    return latest.outline
  }

  /** True if `borrow` would not have to parse. */
  get #isParsed(): boolean {
    return this.#outline !== undefined || latest?.note === this
  }

  /** Frees the outline and the contents, which only the note's own page needs. */
  release(): void {
    this.cachedContents = undefined
    if (this.#parses < maxParses) this.#outline = undefined
  }

  /** The note's link targets, as the outline finds them. */
  get targets(): LinkTargets {
    this.#targets ??= LinkTargets.of(
      this.#isParsed || isMdx(this.path, this.dialect)
        ? this.borrow()
        : new Outline(thin(this.body), this.parser)
    )
    return this.#targets
  }

  /** The text of the level 1 heading that stands for the note's title. It is the note's first heading. */
  get titleHeading(): string | undefined {
    const mayHave = this.#isParsed || /^ {0,3}(?:#[ \t]|=+[ \t]*$)/m.test(this.body)
    return mayHave ? titleHeadingOf(this, this.borrow()) : undefined
  }

  /** The note's title, from its front matter, its opening heading or its file name, in that order. */
  get title(): string {
    this.#title ??=
      (textOf(this.frontMatter, 'title') || this.titleHeading)?.replace(/\s+/g, ' ').trim() ||
      withoutNoteExtension(fileNameOf(this.path))
    return this.#title
  }

  /** Returns a test for whether `blocklink sync` wrote a line, or undefined if it wrote none in this note. */
  syncedLineTest(): ((line: number) => boolean) | undefined {
    if (!this.text.includes(syncMarks.start)) return undefined
    const ranges = syncedLines(this.borrow())
    return (line) => ranges.some(({start, end}) => line >= start && line < end)
  }

  get aliases(): string[] {
    return listOf(this.frontMatter, 'alias', 'aliases')
  }
}
