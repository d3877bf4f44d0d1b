// This entry is for Blocklink's own packages, which pin this one's version. It is not a public interface.
export {createPlugin} from './plugin.js'
