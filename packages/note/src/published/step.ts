import type {Diagnostic, Point} from '@blocklink/core'
import type {Splice} from '@blocklink/core/internal'
import type {Outline} from '../outline/outline.js'

/** Reports a problem at an offset of the outline's Markdown. */
export type Report = (offset: number, problem: Omit<Diagnostic, 'path' | keyof Point>) => void

/** One kind of change that publishing makes to a note. */
export interface Step {
  /** The step is skipped unless the note contains this text. */
  trigger: string
  /** Run the step again on its own result, for as long as it finds something to change. */
  repeats?: boolean
  /** The changes to make, in order and without overlaps. */
  run(outline: Outline, report: Report): Splice[]
}
