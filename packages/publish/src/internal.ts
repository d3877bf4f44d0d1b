// For Blocklink's own packages, which pin this one's version. Not public interface.
export {checkFormulas} from './math/check.js'
export {checkQueries} from './query/results.js'
export {answerQuery, savedQueries} from './query/shell.js'
