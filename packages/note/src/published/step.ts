import type {Diagnostic, Point} from '@blocklink/core'
import type {Splice} from '@blocklink/core/internal'
import type {Conventions, Syntax} from '@blocklink/linker/internal'
import type {Outline} from '../outline/outline.js'

/** Reports a problem at an offset of the outline's Markdown. */
export type Report = (offset: number, problem: Omit<Diagnostic, 'path' | keyof Point>) => void

/** One kind of change that publishing makes to a note. It is run until it finds nothing to do. */
export interface Step {
  /** Whether a note may need the step. If not, the note is not parsed for it. */
  applies(markdown: string, conventions: Conventions): boolean
  /** How the note is read for this step, where that differs. */
  syntax?: Syntax
  /** The changes to make, in order and without overlaps. */
  run(outline: Outline, report: Report, conventions: Conventions): Splice[]
}
