// For Blocklink's own packages, which pin this one's version. Not public interface.
export {type Content, type NoteText, readContent} from './content.js'
export {type Conventions, conventionsOf, type Syntax} from './conventions.js'
export {decode, encode} from './decode.js'
export {cutBlock, type Excerpt, excerptOf} from './excerpt/excerpt.js'
export {fitExcerpt, parserOf} from './excerpt/fit.js'
export {unmask} from './excerpt/markdown-as-mdx.js'
export {listOf, textOf, valuesOf} from './front-matter/fields.js'
export {isSet, privateFlagOf} from './front-matter/flags.js'
export {
  type PropertyLink,
  propertyLabel,
  propertyLinks,
  propertySentence
} from './front-matter/property-links.js'
export {isToml, type Scalar, scalarsOf} from './front-matter/scalars.js'
export {Note} from './note.js'
export {contentsOfNote} from './note-contents.js'
export {type Contents, contentsOf} from './outline/contents.js'
export {
  hostDependentText,
  isHostDependent,
  mayDifferInHtml,
  pipelessRow
} from './outline/host-dependence.js'
export {
  destinationOf,
  type LinkSpan,
  linkSpans,
  offsetsIn,
  textRange
} from './outline/link-spans.js'
export {LinkTargets, type SourceHeading} from './outline/link-targets.js'
export {nearMarker} from './outline/near-markers.js'
export {Outline} from './outline/outline.js'
export {syncedLines, syncMarks} from './outline/synced-section.js'
export {useFastStates} from './parser/fast-states.js'
export {isFenceOf, mayHoldFence} from './parser/fence-scan.js'
export {addContainerRule, addJsxRule, addMathBlockRule} from './parser/host-blocks.js'
export {addMathRule, macrosEnd} from './parser/math.js'
export {addNestingRule} from './parser/nesting.js'
export {createParser, grammarOf, isMdx, parserFor} from './parser/parser.js'
export {type NamedBlock, namedBlocks} from './prose/named-blocks.js'
export {plainRuns} from './prose/plain-runs.js'
export {groupTags, readProse, sentenceAround, sentenceAt, squeeze} from './prose/prose.js'
export {frontMatterTags, isTag, tagRanges, tagsAmong, tagsAt} from './prose/tags.js'
export {publishedNote} from './published/published-note.js'
export {queryPlaceholder} from './published/queries.js'
export {escapeQuoted, offsetsInQuoted, type Quoted, yamlString} from './quoted.js'
export {findComments} from './ranges/comments.js'
export {formulasOf, isMathFence} from './ranges/formulas.js'
export {
  type HtmlUrl,
  htmlUrlsOf,
  mayHoldHtmlUrls,
  urlsInAttribute,
  urlsInHtml,
  urlsInRawHtml
} from './ranges/html-urls.js'
export {inlineRanges, withoutCode} from './ranges/inline.js'
export {mayEndHeading, mayLeaveHtmlOpen, swallowsAny} from './ranges/open-html.js'
export {isUnclosed} from './ranges/ranges.js'
export {mayHoldHtmlIds} from './ranges/raw-html.js'
export {idsInHtml, isVoidTag, readMarkup} from './ranges/tags.js'
