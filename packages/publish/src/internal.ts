// For Blocklink's own packages, which pin this one's version. Not public interface.
export {checkNote} from './check-note.js'
export {checkQueries} from './query/check.js'
export {writeFile} from './write.js'
