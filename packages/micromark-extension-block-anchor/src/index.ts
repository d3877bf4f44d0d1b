export {blockAnchorHtml, type HtmlOptions} from './html.js'
export {blockAnchor} from './syntax.js'
