import type {Diagnostic} from '../contract/types.js'

/** A diagnostic as one line: `path:line:column code message suggestion`. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const {path, line, column, code} = diagnostic
  return `${path ? `${path}:` : ''}${line}:${column} ${code} ${explain(diagnostic)}`
}

/** The message with its suggestion. */
export function explain({message, suggestion}: Diagnostic): string {
  return suggestion ? `${message}. ${suggestion}` : message
}

/** What two reports of one problem have in common. */
export function diagnosticKey({path, line, column, code}: Diagnostic): string {
  return `${path}:${line}:${column}:${code}`
}

/** What `strict` throws in an engine that has no error of its own. */
export function strictError(diagnostics: Diagnostic[]): Error {
  return Object.assign(new Error(diagnostics.map(formatDiagnostic).join('\n')), {diagnostics})
}
