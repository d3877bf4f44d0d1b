import type {Diagnostic, Point} from '@blocklink/core'
import {diagnosticKey, Offsets, splice} from '@blocklink/core/internal'
import {conventionsOf, type Syntax} from '@blocklink/linker/internal'
import type {Note, Revision} from '../note.js'
import {Outline} from '../outline/outline.js'
import {parserFor} from '../parser/parser.js'
import {originAfter} from '../text-origin.js'
import type {Report, Step} from './step.js'

/** A note's Markdown while the steps of publishing rewrite it. */
export class Rewrite {
  markdown: string
  /** Maps a point in `markdown` to the point in the note as it was written. */
  origin: Revision['origin'] = (point) => point
  readonly #path: string
  readonly #syntax: Syntax | undefined
  readonly #problems = new Map<string, Diagnostic>()
  /** For each step, the last text in which it found nothing to do. */
  readonly #done = new Map<Step, string>()
  #outline: Outline | undefined

  constructor({path, markdown}: Note, syntax: Syntax | undefined) {
    this.markdown = markdown
    this.#path = path
    this.#syntax = syntax
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#problems.values()]
  }

  report(point: Point, problem: Parameters<Report>[1]): void {
    const diagnostic = {path: this.#path, ...point, ...problem}
    this.#problems.set(diagnosticKey(diagnostic), diagnostic)
  }

  /** Runs a step once. Returns true if it has changed the text. */
  apply(step: Step): boolean {
    const {markdown, origin} = this
    const conventions = conventionsOf(this.#syntax)
    if (this.#done.get(step) === markdown || !step.applies(markdown, conventions)) return false
    const md = parserFor(this.#path, {...this.#syntax, ...step.syntax})
    if (this.#outline?.markdown !== markdown || this.#outline.md !== md)
      this.#outline = new Outline(markdown, md)

    const {offsets} = this.#outline
    const report: Report = (offset, problem) =>
      this.report(origin(offsets.pointOf(offset)), problem)
    const splices = step.run(this.#outline, report, conventions)
    this.markdown = splice(markdown, splices)
    if (this.markdown === markdown) this.#done.set(step, markdown)
    else this.origin = originAfter(splices, new Offsets(this.markdown), offsets, origin)
    return this.markdown !== markdown
  }
}
