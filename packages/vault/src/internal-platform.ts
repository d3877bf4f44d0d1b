// For Blocklink's own packages, which pin this one's version. Not public interface.
export {platform} from './disk/platform.js'
