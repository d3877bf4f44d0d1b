import type {Point} from '@blocklink/core'
import {type Splice, splice} from '@blocklink/core/internal'

/** A change cannot be made, for a reason that the message gives in one line. No file has changed. */
export class EditError extends Error {
  override name = 'EditError'
}

/** Text that takes the place of a range. `end` is exclusive, and `\n` stands for any line ending. */
export interface TextEdit {
  start: Point
  end: Point
  text: string
}

/** What is to happen to one file. */
export interface FileChange {
  path: string
  /** Its text when the edits were planned. Absent for a new file, and for an attachment other than a canvas. */
  before: string | undefined
  /** In order, and not overlapping. All points are in `before`. */
  edits: TextEdit[]
  /** Its new path. */
  moveTo?: string
  /** The text of a file that is to be made. */
  create?: string
  /** It is to be deleted for good. */
  remove?: true
}

/** Changes that belong together. Making a plan changes nothing. */
export interface Plan {
  changes: FileChange[]
  /** A folder that moves as a whole. Each of its files in the vault is among the changes too. */
  folder?: {path: string; moveTo: string}
}

/** A place in a file as it is before a plan, with what stands there. */
export interface Spot extends Point {
  path: string
  text: string
}

/** A text with edits made. Its line endings stay, and new lines get those of the line they are on. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  return splice(text, splicesOf(text, edits))
}

/** Edits with their offsets in a text, and with its line endings. */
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
