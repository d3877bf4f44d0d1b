// This entry is for Blocklink's own packages, which pin this one's version. It is not a public interface.
export {type CarrierFacts, carrierElement, carrierOf} from './blocks/carrier.js'
export {layOut} from './blocks/embed-layout.js'
export {type Labelled, numberFootnotes, renderedTest} from './blocks/footnotes.js'
export {blockHtmlId} from './blocks/html-id.js'
export {
  type Cursor,
  columnsOfSplitTab,
  containersOf,
  continuationIn,
  continuationOf,
  gapAbove,
  outdentOf,
  readPrefix,
  skipSpace
} from './blocks/line-prefix.js'
export {
  type Anchor,
  type Block,
  type BlockKind,
  isVisible,
  type MarkedBlock,
  type Marker,
  ownerOf,
  placeAnchors
} from './blocks/placement.js'
export {all, chain, isPromise, settle, type Task, wait} from './contract/awaitable.js'
export {type LinkPlace, type LinkRequest, placeInside} from './contract/link-request.js'
export {limitsOf} from './contract/options.js'
export {diagnosticCodes} from './diagnostics/codes.js'
export {diagnosticKey, strictError} from './diagnostics/format.js'
export {reportToFile} from './diagnostics/vfile.js'
export {embeddedHeadingId, type Heading, headingIds, headingTitle} from './headings/heading.js'
export {HeadingIndex} from './headings/heading-index.js'
export {readVisible, type Shown} from './headings/visible-text.js'
export {
  type HtmlUrl,
  idsInHtml,
  mayContainHtmlIds,
  mayContainHtmlUrls,
  urlsInAttribute,
  urlsInHtml
} from './html/attributes.js'
export {
  type Element,
  elementToHtml,
  embedElement,
  escapeAttribute,
  escapeHtml,
  linkElement,
  propertiesOf,
  sourceElement,
  unlistedHeadingElement
} from './html/element.js'
export {isVoidTag, readMarkup, type Tag} from './html/markup.js'
export {mediaElement, mediaTag, sizeInAlt} from './html/media.js'
export {guessElement, guessId, guessTarget, isAttachmentName} from './links/guess.js'
export {labelOf} from './links/label.js'
export {
  compareText,
  extensionOf,
  fileNameOf,
  fold,
  folderOf,
  isNotePath,
  isPathName,
  joinPath,
  relativePath,
  withoutNoteExtension
} from './links/path.js'
export {slug} from './links/slug.js'
export {
  bareUrl,
  decodeUrl,
  encodeFragment,
  encodePath,
  fileUrl,
  isRelativeUrl,
  noteUrl,
  parseLocalUrl,
  permalinkUrl,
  queryStart,
  slugSegment
} from './links/url.js'
export {addTo, ensure, RecentMap} from './maps.js'
export {LinkTargets} from './notes/link-targets.js'
export {
  blockAt,
  definitionsIn,
  type IndexedBlock,
  type NoteIndex,
  normalizeLabel
} from './notes/note-index.js'
export {SetMap} from './set-map.js'
export {Slot} from './slot.js'
export {codes} from './syntax/codes.js'
export {escapeLineStart, escapeText, escapeUrl, formatTitle} from './syntax/escape.js'
export {
  idEnd,
  idPattern,
  isEscaped,
  isId,
  isIdCode,
  markerLine,
  markerRow,
  mayHoldMarker,
  possibleIds,
  skipBack,
  type TrailingMarker,
  trailingMarkers
} from './syntax/marker.js'
export {
  blockOfFragment,
  embedStyleBefore,
  formatWikilink,
  headingsOfFragment,
  maxWikilinkSize,
  parseReference,
  scanWikilink,
  splitWikilinks
} from './syntax/reference.js'
export {maxUrlNesting, scanLabel, scanResource} from './syntax/resource.js'
export {rangeOf, Source, type SourceWikilink} from './syntax/source.js'
export {
  countWhile,
  matchAt,
  Offsets,
  type Range,
  type Splice,
  splice,
  splitLines
} from './text/offsets.js'
