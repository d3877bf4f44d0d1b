// This entry is for Blocklink's own packages, which pin this one's version. It is not a public interface.
export {
  bucketOf,
  indexVersion,
  type Manifest,
  mayBeMistyped,
  type SearchPage,
  topWeight
} from './search/format.js'
export {eachWord, tagTerm, termOf} from './search/terms.js'
