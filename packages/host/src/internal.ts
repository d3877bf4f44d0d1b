// For Blocklink's own packages, which pin this one's version. Not public interface.

export {type ObsidianOption, stylesheetsFor, withPreset} from './adapter-options.js'
export {deadLinks, reachableIds} from './finished-pages.js'
export {cleanFrontMatter} from './front-matter.js'
export {hashOf, SiteHost} from './host.js'
export {DiagnosticLog} from './log.js'
