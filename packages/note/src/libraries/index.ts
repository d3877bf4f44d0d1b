// Imported as `#libraries`. For browsers, `scripts/bundle-libraries.js` bundles these with the stand-ins
// beside this file, which take the place of what an outline does not need.
export {decodeHTMLAttribute} from 'entities/decode'
export {Tokenizer} from 'htmlparser2'
export {default as createMarkdownIt} from 'markdown-it'
