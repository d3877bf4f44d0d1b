// For Blocklink's own packages, which pin this one's version. Not public interface.
export {headingOf, visibleText} from './transform/headings.js'
export {transformPage} from './transform/index.js'
