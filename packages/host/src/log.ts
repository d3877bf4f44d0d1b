import {type Diagnostic, formatDiagnostic} from '@blocklink/core'
import {diagnosticKey} from '@blocklink/core/internal'

/** Logs each problem once, however many pages embed it. */
export class DiagnosticLog {
  readonly #reported = new Map<string, Diagnostic>()
  readonly #write: (line: string) => void
  readonly #onDiagnostic: ((diagnostic: Diagnostic) => void) | undefined
  readonly #display: (path: string) => string

  /** `display` returns a note's path as the log shows it. */
  constructor(
    write: (line: string) => void,
    onDiagnostic: ((diagnostic: Diagnostic) => void) | undefined,
    display = (path: string): string => path
  ) {
    this.#write = write
    this.#onDiagnostic = onDiagnostic
    this.#display = display
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#reported.values()]
  }

  add(diagnostic: Diagnostic): void {
    const key = diagnosticKey(diagnostic)
    if (this.#reported.has(key)) return
    this.#reported.set(key, diagnostic)
    this.#onDiagnostic?.(diagnostic)
    this.#write(
      formatDiagnostic({...diagnostic, path: diagnostic.path && this.#display(diagnostic.path)})
    )
  }

  reset(path?: string): void {
    for (const [key, diagnostic] of this.#reported)
      if (path === undefined || diagnostic.path === path) this.#reported.delete(key)
  }
}
