import type {Diagnostic, Dialect, FrontMatter, Point} from '@blocklink/core'
import {fileNameOf, headingTitle, isVisible, withoutNoteExtension} from '@blocklink/core/internal'
import type {MarkdownIt} from 'markdown-it'
import {decode} from './decode.js'
import {type Head, isMarkedPrivate, listOf, readHead, textOf} from './front-matter.js'
import {Outline} from './outline.js'
import {isMdx, parserFor} from './parser.js'
import {needsPreparing, type Prepared, prepare, withoutComments} from './prepare.js'
import {type Contents, contentsOf, Surface} from './summary.js'
import {thinToHeadings} from './thin.js'

/** What was read of a note. */
export interface Content {
  /** Of a note that is too large, just the start is enough. */
  data: string | Uint8Array
  /** Its whole size, if `data` is a part. */
  size?: number
  /** Why it could not be read. */
  error?: string
}

/** A note that is needed again and again keeps its outline, so that time stays linear. */
const maxParses = 6
let latest: {note: Note; outline: Outline} | undefined

/** One version of one note. Nothing is parsed until something needs it. */
export class Note {
  readonly path: string
  /** With `\n` for every line ending. */
  readonly text: string
  /** Why its body is not available, if it is not. */
  readonly refusal: Diagnostic | undefined
  readonly #dialect: Dialect | undefined
  #encoding: Diagnostic | undefined
  #head: Head | undefined
  #outline: Outline | undefined
  #parses = 0
  #surface: Surface | undefined
  #contents: Contents | undefined
  #hidden: boolean | undefined
  #title: string | undefined
  #prepared: Prepared | undefined

  constructor(path: string, content: Content, maxSize: number, dialect?: Dialect) {
    const {data, size = data.length, error} = content
    const {text, encoding} = typeof data === 'string' ? {text: data, encoding: ''} : decode(data)
    const at = {path, line: 1, column: 1}
    this.path = path
    this.#dialect = dialect
    // UTF-16 without a byte order mark has a NUL beside each ASCII character.
    const nul = text.includes('\0')
    let normal = text[0] === '\uFEFF' ? text.slice(1) : text
    if (nul) normal = normal.replaceAll('\0', encoding ? '' : '\uFFFD')
    this.text = normal.includes('\r') ? normal.replace(/\r\n?/g, '\n') : normal

    if (error) {
      this.refusal = {...at, code: 'unreadable-file', message: `Cannot read "${path}": ${error}`}
    } else if (size > maxSize) {
      const message = `"${path}" is larger than the limit for a note, ${maxSize} bytes`
      this.refusal = {
        ...at,
        code: 'limit',
        message,
        suggestion: 'Split it, or raise `limits.noteSize`'
      }
    } else if (encoding === 'windows-1252' || (encoding && nul)) {
      const index = nul ? 0 : this.text.search(/[\u0080-\uFFFF]/)
      const lines = this.text.slice(0, index).split('\n')
      this.#encoding = {
        path,
        line: lines.length,
        column: (lines.at(-1)?.length ?? 0) + 1,
        code: 'bad-encoding',
        message: nul
          ? 'The note holds NUL bytes, as UTF-16 without a byte order mark does; they were dropped'
          : 'The note is not UTF-8, and was read as Windows-1252',
        suggestion: 'Save it as UTF-8'
      }
    }
  }

  /** The note as it is published: without comments, and read in the publisher's dialect. */
  published(dialect: Dialect | undefined): Note {
    const md = parserFor(this.path, dialect)
    const changes = needsPreparing(this.text)
    if (this.refusal || (!changes && md === this.parser)) return this
    const {head} = this
    const prepared = changes ? prepare(this.markdown, md) : undefined
    const written = this.text.slice(0, head.offset)
    // What makes a note private counts even in a comment.
    const top = this.hidden ? written : withoutComments(written)
    const data = prepared ? top + prepared.markdown.slice(head.lines) : this.text
    const note = new Note(this.path, {data}, Infinity, dialect)
    if (top === written) note.#head = head
    note.#encoding = this.#encoding
    note.#prepared = prepared
    return note
  }

  /** Another version of the note. */
  with(text: string): Note {
    return new Note(this.path, {data: text}, Infinity, this.#dialect)
  }

  /** Where a point of the note lies in its file. */
  origin(point: Point): Point {
    return this.#prepared?.origin(point) ?? point
  }

  equals(other: Note | undefined): boolean {
    return (
      this.text === other?.text &&
      this.#prepared?.written === other.#prepared?.written &&
      this.refusal?.message === other.refusal?.message &&
      this.#encoding?.message === other.#encoding?.message
    )
  }

  get head(): Head {
    this.#head ??= readHead(this.text)
    return this.#head
  }

  get frontMatter(): FrontMatter {
    return this.head.data
  }

  /** The Markdown after the front matter. */
  get body(): string {
    return this.refusal ? '' : this.text.slice(this.head.offset)
  }

  /** The body, with its lines where they are in the file. */
  get markdown(): string {
    return '\n'.repeat(this.head.lines) + this.body
  }

  get parser(): MarkdownIt {
    return parserFor(this.path, this.#dialect)
  }

  /** It stays the same object until `release`. */
  get outline(): Outline {
    this.#outline ??= this.borrow()
    return this.#outline
  }

  /** The outline, for code that keeps no part of it. A large vault has no room for them all. */
  borrow(): Outline {
    if (this.#outline) return this.#outline
    if (latest?.note !== this) {
      latest = {note: this, outline: new Outline(this.markdown, this.parser)}
      if (++this.#parses >= maxParses) this.#outline = latest.outline
    }
    return latest.outline
  }

  /** Let go of all that only the note's own page needs. */
  release(): void {
    this.#contents = undefined
    if (this.#parses < maxParses) this.#outline = undefined
  }

  get surface(): Surface {
    if (!this.#surface) {
      const isAtHand = this.#outline || latest?.note === this
      const thin =
        isAtHand || isMdx(this.path, this.#dialect) ? undefined : thinToHeadings(this.body)
      this.#surface = new Surface(
        thin === undefined ? this.borrow() : new Outline(thin, this.parser)
      )
    }
    return this.#surface
  }

  get contents(): Contents {
    if (!this.#contents) {
      const outline = this.borrow()
      this.#contents = contentsOf(outline)
      this.#surface ??= new Surface(outline)
    }
    return this.#contents
  }

  /** The level 1 heading that it opens with. */
  get titleHeading(): string | undefined {
    if (!/^ {0,3}(?:#[ \t]|=+[ \t]*$)/m.test(this.body)) return undefined
    const {blocks, headings} = this.borrow()
    const [heading] = headings
    const lead = blocks.find(
      (block) =>
        isVisible(block) && !(block.kind === 'html' && block.open.content.startsWith('<!--'))
    )
    return heading?.depth === 1 && heading.block === lead ? headingTitle(heading.text) : undefined
  }

  /** From front matter, else the heading that it opens with, else the file's name. */
  get title(): string {
    this.#title ??=
      (textOf(this.frontMatter, 'title') || this.titleHeading)?.replace(/\s+/g, ' ').trim() ||
      withoutNoteExtension(fileNameOf(this.path))
    return this.#title
  }

  get aliases(): string[] {
    return listOf(this.frontMatter, 'alias', 'aliases')
  }

  /** Whether it asks to stay private, or cannot be shown not to. */
  get hidden(): boolean {
    const {data, problem} = this.head
    this.#hidden ??=
      isMarkedPrivate(data) || problem?.hides === true || this.refusal?.code === 'unreadable-file'
    return this.#hidden
  }

  /** What is wrong with the file itself. */
  get diagnostics(): Diagnostic[] {
    const found = [this.refusal, this.#encoding].filter((diagnostic) => diagnostic !== undefined)
    const {problem} = this.head
    if (problem) {
      const {cause, line, column, hides} = problem
      const message = `The front matter cannot be read${hides ? ', so the note is kept private' : ''}: ${cause}`
      found.push({path: this.path, line, column, code: 'bad-front-matter', message})
    }
    for (const problem of this.#prepared?.problems ?? []) found.push({path: this.path, ...problem})
    return found
  }
}
