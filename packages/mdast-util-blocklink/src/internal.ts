// For Blocklink's own packages, which pin this one's version. Not public interface.
export {recoverMarkers} from './recover/markers.js'
export {endTable, markerParagraph} from './recover/tables.js'
export {setIds, takeAnchors} from './transform/anchors.js'
export {Edits} from './transform/edits.js'
export {headingOf, visibleText} from './transform/headings.js'
export {transformPage} from './transform/index.js'
export type {NodeBlock} from './transform/scan.js'
