// This entry is for Blocklink's own packages, which pin this one's version. It is not a public interface.
export {addAnchorLineRule, pushMarker, takeAnchors, withoutParagraphs} from './anchors.js'
export {quickBlockState} from './block-state.js'
export {readBlocks, type TokenBlock} from './blocks.js'
export {elementTokens, tagTokens, textToken} from './element.js'
export {setIds} from './ids.js'
export {findLinks, rowLines, type TokenLink} from './links.js'
export type {
  Env,
  MarkdownIt,
  RendererRule,
  StateBlock,
  StateCore,
  Token
} from './markdown-it-types.js'
export {stripMarkers} from './plugins.js'
export {locator, readTexts, type Text, visibleText} from './texts.js'
export {pushLeaf, pushText} from './token.js'
export {addWikilinkRule, wikilinkOf} from './wikilink.js'
