import type {Point} from '@blocklink/core'
import {type Splice, splice} from '@blocklink/core/internal'

/** The error for a change that cannot be made. Its message gives the reason in one line. No file has changed. */
export class EditError extends Error {
  override name = 'EditError'
}

/** Text that replaces a range. `end` is exclusive, and `\n` stands for the file's own line ending. */
export interface TextEdit {
  start: Point
  end: Point
  text: string
}

/** The planned change to one file. */
export interface FileChange {
  path: string
  /**
   * The file's text when the edits were planned. Undefined for a new file, and for an attachment other than a
   * canvas.
   */
  before: string | undefined
  /** The edits in order, without overlaps. All their points refer to `before`. */
  edits: TextEdit[]
  /** The file's new path. */
  moveTo?: string
  /** The text of a file that is to be created. */
  create?: string
  /** True if the file is to be deleted permanently. */
  remove?: true
}

/** Changes that belong together. Making a plan changes nothing. */
export interface Plan {
  changes: FileChange[]
  /** A folder that moves as a whole. Each of its files in the vault is among the changes too. */
  folder?: {path: string; moveTo: string}
}

/** A place in a file before a plan is applied, with the text there. */
export interface Spot extends Point {
  path: string
  text: string
}

/** Applies edits to a text. It keeps the line endings, and an added line gets the ending of the edited one. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  return splice(text, splicesOf(text, edits))
}

/** Converts edits to splices, with offsets in a text and with that text's line endings. */
export function splicesOf(text: string, edits: readonly TextEdit[]): Splice[] {
  const endings = [...text.matchAll(/\r\n?|\n/g)]
  const starts = [
    Number(text.startsWith('\uFEFF')),
    ...endings.map((match) => match.index + match[0].length)
  ]
  const offsetOf = ({line, column}: Point): number => (starts[line - 1] ?? text.length) + column - 1
  return edits.map(({start, end, text: value}) => ({
    start: offsetOf(start),
    end: offsetOf(end),
    text: value.replaceAll('\n', (endings[start.line - 1] ?? endings.at(-1))?.[0] ?? '\n')
  }))
}
