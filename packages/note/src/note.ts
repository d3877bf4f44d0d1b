import type {Diagnostic, FrontMatter, Point} from '@blocklink/core'
import {fileNameOf, headingTitle, isVisible, withoutNoteExtension} from '@blocklink/core/internal'
import type {MarkdownIt} from 'markdown-it'
import {type Content, readContent} from './content.js'
import {conventionsOf, type Syntax} from './conventions.js'
import {listOf, textOf} from './front-matter/fields.js'
import {privateFlagOf} from './front-matter/flags.js'
import {type Head, readHead} from './front-matter/head.js'
import type {Contents} from './outline/contents.js'
import {headingParts, withoutFencedLines} from './outline/heading-scan.js'
import {LinkTargets} from './outline/link-targets.js'
import {Outline} from './outline/outline.js'
import {syncedLines, syncMarks} from './outline/synced-section.js'
import {isMdx, parserFor} from './parser/parser.js'
import {mayLeaveHtmlOpen} from './ranges/open-html.js'
import {mayHoldHtmlIds, type RawHtml, readRawHtml} from './ranges/raw-html.js'

/** How a note's text came from what its author wrote. */
export interface Revision {
  /** The text that it was made from. */
  written: string
  diagnostics: Diagnostic[]
  /** Where a point of the revised note lies in the file. */
  origin(point: Point): Point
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
  readonly dialect: Syntax | undefined
  /** The cache of `contentsOfNote`, which is a function so that a plugin's bundle can leave it out. */
  cachedContents: Contents | undefined
  #badEncoding: Diagnostic | undefined
  #head: Head | undefined
  #outline: Outline | undefined
  #parses = 0
  #isFromHost = false
  #targets: LinkTargets | undefined
  #rawHtml: RawHtml | null | undefined
  #hidden: boolean | undefined
  #isDrawing: boolean | undefined
  #title: string | undefined
  #revision: Revision | undefined

  constructor(path: string, content: Content, maxSize: number, dialect?: Syntax) {
    const {text, refusal, badEncoding} = readContent(path, content, maxSize)
    this.path = path
    this.text = text
    this.refusal = refusal
    this.#badEncoding = badEncoding
    this.dialect = dialect
  }

  /** The same file with another text or in another dialect. Its diagnostics carry over. */
  revised(
    text: string,
    dialect: Syntax | undefined,
    revision: Revision | undefined = this.#revision
  ): Note {
    const note = new Note(this.path, {data: text}, Infinity, dialect)
    if (text.startsWith(this.text.slice(0, this.head.offset))) note.#head = this.head
    note.#badEncoding = this.#badEncoding
    note.#revision = revision
    return note
  }

  /** The note with the front matter that its host has read. */
  withFrontMatter(data: FrontMatter): Note {
    const note = this.revised(this.text, this.dialect)
    const {offset, lines, isOpaque = false, problem} = this.head
    note.#head = {data, offset, lines, isOpaque, ...(problem && !isOpaque && {problem})}
    note.#isFromHost = true
    return this.refusal ? this : note
  }

  /** Another version of the note. */
  with(text: string): Note {
    return new Note(this.path, {data: text}, Infinity, this.dialect)
  }

  /** Where a point of the note lies in its file. */
  origin(point: Point): Point {
    return this.#revision && point.line > this.head.lines ? this.#revision.origin(point) : point
  }

  equals(other: Note | undefined): boolean {
    return (
      this.text === other?.text &&
      (!(this.#isFromHost || other.#isFromHost) || this.frontMatter === other.frontMatter) &&
      this.#revision?.written === other.#revision?.written &&
      this.refusal?.message === other.refusal?.message &&
      this.#badEncoding?.message === other.#badEncoding?.message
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
    return parserFor(this.path, this.dialect)
  }

  /** The note's outline, which stays the same object until `release`. */
  get outline(): Outline {
    this.#outline ??= this.borrow()
    return this.#outline
  }

  /** The outline, without keeping it: a large vault has no room for one for each note. */
  borrow(): Outline {
    if (this.#outline) return this.#outline
    if (latest?.note !== this) {
      latest = {note: this, outline: new Outline(this.body, this.parser, this.head.lines)}
      if (++this.#parses >= maxParses) this.#outline = latest.outline
    }
    return latest.outline
  }

  /** Whether `borrow` would cost nothing. */
  get #isParsed(): boolean {
    return this.#outline !== undefined || latest?.note === this
  }

  /** Free the outline and the contents, which only the note's own page needs. */
  release(): void {
    this.cachedContents = undefined
    if (this.#parses < maxParses) this.#outline = undefined
  }

  get targets(): LinkTargets {
    if (!this.#targets) {
      const parts =
        this.#isParsed || isMdx(this.path, this.dialect) ? undefined : headingParts(this.body)
      const quick =
        parts === undefined ? undefined : new LinkTargets(new Outline(parts, this.parser))
      // The call of a footnote that holds a heading may be in any part.
      const isSure = quick && !quick.headings.some(({isUnrendered}) => isUnrendered)
      this.#targets = isSure ? quick : new LinkTargets(this.borrow())
    }
    return this.#targets
  }

  /** What the note's raw HTML does to links into it, if it may do anything. */
  get rawHtml(): RawHtml | undefined {
    if (this.#rawHtml === undefined) {
      const {body} = this
      const text = body.includes('<') ? withoutFencedLines(body) : ''
      this.#rawHtml =
        mayHoldHtmlIds(text) || mayLeaveHtmlOpen(text) ? readRawHtml(this.borrow()) : null
    }
    return this.#rawHtml ?? undefined
  }

  /** The level 1 heading that the note opens with. */
  get titleHeading(): string | undefined {
    if (!this.#isParsed && !/^ {0,3}(?:#[ \t]|=+[ \t]*$)/m.test(this.body)) return undefined
    const {blocks, headings} = this.borrow()
    const [heading] = headings
    const lead = blocks.find(
      (block) =>
        isVisible(block) && !(block.kind === 'html' && block.open.content.startsWith('<!--'))
    )
    return heading?.depth === 1 && heading.block === lead ? headingTitle(heading.text) : undefined
  }

  /** The note's title: from front matter, else its opening heading, else the file's name. */
  get title(): string {
    this.#title ??=
      (textOf(this.frontMatter, 'title') || this.titleHeading)?.replace(/\s+/g, ' ').trim() ||
      withoutNoteExtension(fileNameOf(this.path))
    return this.#title
  }

  /** A test for whether `blocklink sync` wrote a line, if it wrote any in this note. */
  syncedLineTest(): ((line: number) => boolean) | undefined {
    if (!this.text.includes(syncMarks.start)) return undefined
    const ranges = syncedLines(this.borrow())
    return (line) => ranges.some(({start, end}) => line >= start && line < end)
  }

  get aliases(): string[] {
    return listOf(this.frontMatter, 'alias', 'aliases')
  }

  /** Whether the note's front matter makes it private, or is unreadable and might. */
  get hidden(): boolean {
    this.#hidden ??=
      privateFlagOf(this.frontMatter, conventionsOf(this.dialect).dgPublish) !== undefined ||
      this.head.problem?.hides === true ||
      this.refusal?.code === 'unreadable-file'
    return this.#hidden
  }

  get isDrawing(): boolean {
    this.#isDrawing ??=
      'excalidraw-plugin' in this.frontMatter && conventionsOf(this.dialect).drawings
    return this.#isDrawing
  }

  /** What is wrong with the file itself. */
  get diagnostics(): Diagnostic[] {
    const found = [this.refusal, this.#badEncoding].filter((diagnostic) => diagnostic !== undefined)
    const {problem} = this.head
    if (problem) {
      const {cause, line, column, hides} = problem
      const message = `The front matter cannot be read${hides ? ', so the note is kept private' : ''}: ${cause}`
      found.push({path: this.path, line, column, code: 'bad-front-matter', message})
    }
    return found.concat(this.#revision?.diagnostics ?? [])
  }
}
