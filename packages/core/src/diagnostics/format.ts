import type {Diagnostic} from '../contract/types.js'

/** Formats a diagnostic as one line: `path:line:column code message suggestion`. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const {path, line, column, code} = diagnostic
  return `${path ? `${path}:` : ''}${line}:${column} ${code} ${explain(diagnostic)}`
}

/** Returns a diagnostic's message with its suggestion. */
export function explain({message, suggestion}: Diagnostic): string {
  return suggestion ? `${message}. ${suggestion}` : message
}

/** Returns a key that is equal for two reports of the same problem. */
export function diagnosticKey({path, line, column, code}: Diagnostic): string {
  return `${path}:${line}:${column}:${code}`
}

/** Returns the error for `strict`, for an engine that has no error type of its own. */
export function strictError(diagnostics: Diagnostic[]): Error {
  return Object.assign(new Error(diagnostics.map(formatDiagnostic).join('\n')), {diagnostics})
}
