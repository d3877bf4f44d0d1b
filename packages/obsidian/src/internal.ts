// This entry is for Blocklink's own packages, which pin this one's version. It is not a public interface.
export {addRules} from './markdown-it/rules.js'
export {checkFormulas, mayHoldFormulas} from './math/check.js'
export {formulaLine} from './math/render.js'
export {settingsOf} from './options.js'
export {parseTask} from './task.js'
