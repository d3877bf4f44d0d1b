// This entry is for Blocklink's own packages, which pin this one's version. It is not a public interface.
export {platform} from './disk/platform.js'
