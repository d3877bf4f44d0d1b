export {blockLinkHtml, type HtmlOptions} from './html.js'
export {blockLink} from './syntax.js'
