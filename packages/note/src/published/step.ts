import type {Diagnostic, Point} from '@blocklink/core'
import type {Splice} from '@blocklink/core/internal'
import type {Conventions, Syntax} from '@blocklink/linker/internal'
import type {Outline} from '../outline/outline.js'

/** Reports a problem at an offset of the outline's Markdown. */
export type Report = (offset: number, problem: Omit<Diagnostic, 'path' | keyof Point>) => void

/** One kind of change that publishing makes to a note. It is repeated until it finds nothing to do. */
export interface Step {
  /** Returns false if the step cannot apply, in which case the note is not parsed for it. */
  applies(markdown: string, conventions: Conventions): boolean
  /** Overrides the syntax with which the note is parsed for this step. */
  syntax?: Syntax
  /** Returns the changes to make, in order and without overlaps. */
  run(outline: Outline, report: Report, conventions: Conventions): Splice[]
}
