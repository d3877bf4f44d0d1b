import type {Diagnostic} from '@blocklink/core'

/** The generated note for a canvas or a base. */
export interface PageText {
  text: string
  /** The line on which each part of the note starts, with that part's line in the file. */
  lines: Array<{inPage: number; inFile: number}>
  diagnostics: Diagnostic[]
}
