export {blockAnchor, blockLink} from './plugins.js'
