// Imported as `#libraries`. For browsers, `scripts/bundle-libraries.js` bundles these with the stand-ins
// beside this file, which take the place of what an outline does not need.
import type {MarkdownIt} from 'markdown-it'
import markdownItFootnote from 'markdown-it-footnote'

export {decodeHTMLAttribute} from 'entities/decode'
export {Tokenizer} from 'htmlparser2'
export {
  EVENT_ID,
  FAILSAFE_SCHEMA,
  getScalarValue,
  load,
  parseEvents,
  SCALAR_STYLE,
  YAMLException
} from 'js-yaml'
export {default as createMarkdownIt} from 'markdown-it'

export const footnote: (md: MarkdownIt) => void = markdownItFootnote
