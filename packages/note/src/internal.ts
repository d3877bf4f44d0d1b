// This entry is for Blocklink's own packages, which pin this one's version. It is not a public interface.
export {type Content, readContent} from './content.js'
export {cutBlock} from './cut-block.js'
export {decode, encode} from './decode.js'
export {
  type PropertyLink,
  propertyLabel,
  propertyLinks,
  propertySentence
} from './front-matter/property-links.js'
export {isToml, type Scalar, scalarsInYaml, scalarsOf} from './front-matter/scalars.js'
export {asNote, converter, excerptOf, outlineIndexer, outlineOfNote} from './indexer.js'
export {fingerprint, inspect, inspectProperties, openNote, outlineOf} from './inspect.js'
export {type NearMarker, nearMarker} from './near-markers.js'
export {Note} from './note.js'
export {contentsOfNote} from './note-contents.js'
export {
  destinationOf,
  type LinkSpan,
  linkSpans,
  offsetsIn,
  textRange
} from './outline/link-spans.js'
export {Outline} from './outline/outline.js'
export {
  type CalloutMarker,
  calloutAttributes,
  headingAttributes,
  parseCallout
} from './parser/callout.js'
export {useFastStates} from './parser/fast-states.js'
export {isFenceOf, mayHoldFence} from './parser/fence-scan.js'
export {addContainerRule, addJsxRule, addMathBlockRule} from './parser/host-blocks.js'
export {addMathRule, macrosEnd} from './parser/math.js'
export {addNestingRule} from './parser/nesting.js'
export {createParser, grammarOf, parserFor} from './parser/parser.js'
export {type NamedBlock, namedBlocks} from './prose/named-blocks.js'
export {plainRuns} from './prose/plain-runs.js'
export type {Prose} from './prose/prose.js'
export {groupTags, readProse, sentenceAround, sentenceAt, squeeze} from './prose/prose.js'
export {frontMatterTags, isTag, tagRanges, tagsAmong, tagsAt} from './prose/tags.js'
export {escapeQuoted, offsetsInQuoted, type Quoted, yamlString} from './quoted.js'
export {findComments} from './ranges/comments.js'
export {formulasOf, isMathFence} from './ranges/formulas.js'
export {htmlUrlsOf, urlsInRawHtml} from './ranges/html-urls.js'
export {inlineRanges, withoutCode} from './ranges/inline.js'
export {isUnclosed, rangeAt, rangesOf} from './ranges/ranges.js'
