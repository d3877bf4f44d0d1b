/** Every code that a diagnostic can have. */
export const diagnosticCodes = [
  'missing-note',
  'missing-block',
  'missing-heading',
  'ambiguous-link',
  'private-target',
  'duplicate-block',
  'orphan-anchor',
  'embed-cycle',
  'bad-embed',
  'unescaped-pipe',
  'duplicate-url',
  'limit',
  'bad-front-matter',
  'bad-encoding',
  'unreadable-file',
  'unclosed-comment',
  'unclosed-block',
  'unsupported-query',
  'missing-page',
  'private-page'
] as const
