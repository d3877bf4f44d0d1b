// This entry is for Blocklink's own packages, which pin this one's version. It is not a public interface.

export {withContentOpen} from './content.js'
export {isIndexing} from './env.js'
export {defaultHost} from './host.js'
export {dialectOf, install} from './plugin.js'
