// For Blocklink's own packages, which pin this one's version. Not public interface.
export {createPlugin} from './plugin.js'
