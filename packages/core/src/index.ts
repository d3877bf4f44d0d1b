export type {
  Dialect,
  FrontMatter,
  Limits,
  Options,
  Preset,
  VaultOptions
} from './contract/options.js'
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
  Target,
  WikilinkData
} from './contract/types.js'
export {formatDiagnostic} from './diagnostics/format.js'
export {extendSchema} from './html/sanitize.js'
