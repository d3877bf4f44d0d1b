import type {Diagnostic, FrontMatter, Point} from '@blocklink/core'
import {conventionsOf, type Syntax} from '../conventions.js'
import {privateFlagOf} from '../front-matter/flags.js'
import {type FrontMatterParser, type Head, readHead} from '../front-matter/head.js'
import {scanFrontMatter} from '../front-matter/scan.js'

/** The content of a note's file as text. */
export interface NoteText {
  /** With `\n` for every line ending, and without a byte order mark or NUL. */
  text: string
  /** Why the note's body cannot be used. */
  refusal?: Diagnostic | undefined
  /** Set if the encoding had to be guessed. */
  badEncoding?: Diagnostic | undefined
}

/** Normalizes a note's text, and refuses it if the `size` of its file is over the limit. */
export function noteText(
  path: string,
  raw: string,
  maxSize: number,
  size: number = raw.length
): NoteText {
  let text = raw[0] === '\uFEFF' ? raw.slice(1) : raw
  if (text.includes('\0')) text = text.replaceAll('\0', '\uFFFD')
  if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n')
  if (size <= maxSize) return {text}
  const message = `"${path}" is larger than the limit for a note, ${maxSize} bytes`
  const suggestion = 'Split it, or raise `limits.noteSize`'
  return {text, refusal: {path, line: 1, column: 1, code: 'limit', message, suggestion}}
}

/** One version of a note, split into front matter and body. This is all that the linker needs of a note. */
export class NoteFile {
  readonly path: string
  /** The whole text, with `\n` for every line ending. */
  readonly text: string
  /** Why the body is not available, if it is not. */
  readonly refusal: Diagnostic | undefined
  readonly dialect: Syntax | undefined
  badEncoding: Diagnostic | undefined
  protected cachedHead: Head | undefined
  readonly #parseFrontMatter: FrontMatterParser
  #hidden: boolean | undefined

  constructor(
    path: string,
    {text, refusal, badEncoding}: NoteText,
    dialect: Syntax | undefined,
    parseFrontMatter: FrontMatterParser = scanFrontMatter
  ) {
    this.path = path
    this.text = text
    this.refusal = refusal
    this.dialect = dialect
    this.badEncoding = badEncoding
    this.#parseFrontMatter = parseFrontMatter
  }

  get head(): Head {
    this.cachedHead ??= readHead(this.text, this.#parseFrontMatter)
    return this.cachedHead
  }

  get frontMatter(): FrontMatter {
    return this.head.data
  }

  /** The Markdown after the front matter. */
  get body(): string {
    return this.refusal ? '' : this.text.slice(this.head.offset)
  }

  /** The body, after one empty line for each line of front matter, so that line numbers match the file. */
  get markdown(): string {
    return '\n'.repeat(this.head.lines) + this.body
  }

  /** True if the front matter makes the note private, or cannot be read and might do so. */
  get hidden(): boolean {
    this.#hidden ??=
      privateFlagOf(this.frontMatter, conventionsOf(this.dialect).dgPublish) !== undefined ||
      this.head.problem?.hides === true ||
      this.refusal?.code === 'unreadable-file'
    return this.#hidden
  }

  get isDrawing(): boolean {
    return 'excalidraw-plugin' in this.frontMatter && conventionsOf(this.dialect).drawings
  }

  /** The problems of the file itself: its size, its encoding and its front matter. */
  get diagnostics(): Diagnostic[] {
    const found = [this.refusal, this.badEncoding].filter((diagnostic) => diagnostic !== undefined)
    const {problem} = this.head
    if (problem) {
      const {cause, line, column, hides} = problem
      const message = `The front matter cannot be read${hides ? ', so the note is kept private' : ''}: ${cause}`
      found.push({path: this.path, line, column, code: 'bad-front-matter', message})
    }
    return found
  }

  /** Maps a point in the note's text to the point in its file, which differs if the text was rewritten. */
  origin(point: Point): Point {
    return point
  }
}
