export {formatDiagnostic} from './diagnostic.js'
export type {Dialect, FrontMatter, Limits, Options, VaultOptions} from './options.js'
export {extendSchema} from './sanitize.js'
export type {
  Awaitable,
  Diagnostic,
  DiagnosticCode,
  EmbedStyle,
  Point,
  Reference,
  Resolver,
  Result,
  ResultLink,
  Target
} from './types.js'
