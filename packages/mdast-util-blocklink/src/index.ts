export {blocklinkFromMarkdown} from './from-markdown.js'
export type {BlockAnchor, BlockEmbed, BlockLink, BlocklinkElement} from './nodes.js'
export {blocklinkToMarkdown} from './to-markdown.js'
export {createTransform, type Transform, type TransformContext} from './transform/index.js'
