// This entry is for Blocklink's own packages, which pin this one's version. It is not a public interface.

export {checkRoot, type ObsidianOption, stylesheetsFor, withPreset} from './adapter-options.js'
export {backlinksOf} from './backlinks.js'
export {dependenciesOf} from './dependencies.js'
export {deadLinks, reachableIds} from './finished-pages.js'
export {cleanFrontMatter} from './front-matter.js'
export {hashOf, SiteHost} from './host.js'
export {DiagnosticLog} from './log.js'
export {Stamps} from './stamps.js'
