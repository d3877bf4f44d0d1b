// For Blocklink's own packages, which pin this one's version. Not public interface.
export {checkNote} from './check-note.js'
export {checkQueries} from './query/results.js'
export {answerQuery, savedQueries} from './query/shell.js'
export {writeFile} from './write.js'
