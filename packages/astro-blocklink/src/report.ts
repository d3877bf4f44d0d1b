import {relative} from 'node:path'
import {type Diagnostic, formatDiagnostic} from '@blocklink/core'
import {diagnosticKey} from '@blocklink/core/internal'
import type {Logger} from './astro.js'
import type {Options} from './options.js'

/** Puts each problem in Astro's log once, however many pages embed it. */
export class Report {
  readonly diagnostics: Diagnostic[] = []
  readonly #keys = new Set<string>()
  readonly #logger: Logger
  readonly #options: Options
  readonly #fileOf: (path: string) => string

  constructor(logger: Logger, options: Options, fileOf: (path: string) => string) {
    this.#logger = logger
    this.#options = options
    this.#fileOf = fileOf
  }

  add(diagnostic: Diagnostic): void {
    const key = diagnosticKey(diagnostic)
    if (this.#keys.has(key)) return
    this.#keys.add(key)
    this.diagnostics.push(diagnostic)
    this.#options.onDiagnostic?.(diagnostic)
    // A terminal opens a path that starts at the working folder.
    const path = diagnostic.path && relative('.', this.#fileOf(diagnostic.path))
    this.#logger[this.#options.strict ? 'error' : 'warn'](formatDiagnostic({...diagnostic, path}))
  }

  /** After an edit, a problem that is still there is news again. */
  clear(): void {
    this.#keys.clear()
    this.diagnostics.length = 0
  }
}
