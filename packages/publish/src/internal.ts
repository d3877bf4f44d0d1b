// This entry is for Blocklink's own packages, which pin this one's version. It is not a public interface.
export {checkNote} from './check-note.js'
export {checkQueries} from './query/check.js'
export {writeFile} from './write.js'
