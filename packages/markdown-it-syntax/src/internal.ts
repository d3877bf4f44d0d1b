// For Blocklink's own packages, which pin this one's version. Not public interface.
export {addAnchorLineRule, takeAnchors} from './anchors.js'
export {readBlocks, type TokenBlock} from './blocks.js'
export {elementTokens, tagTokens, textToken} from './element.js'
export {setIds} from './ids.js'
export {type FootnoteEnv, findLinks, rowLines, type TokenLink} from './links.js'
export {stripMarkers} from './plugins.js'
export {locator, readTexts, type Text, visibleText} from './texts.js'
export {addWikilinkRule, wikilinkOf} from './wikilink.js'
