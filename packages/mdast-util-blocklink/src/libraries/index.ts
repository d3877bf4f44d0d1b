// Imported as `#libraries`. For browsers, `scripts/bundle-libraries.js` bundles just these two handlers.
import {defaultHandlers, type Handle} from 'mdast-util-to-markdown'

export const blockquote: Handle = defaultHandlers.blockquote
export const list: Handle = defaultHandlers.list
