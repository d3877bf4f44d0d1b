// For Blocklink's own packages, which pin this one's version. Not public interface.

export {withContentOpen} from './content.js'
export {isIndexing} from './env.js'
export {defaultHost} from './host.js'
export {dialectOf, install} from './plugin.js'
