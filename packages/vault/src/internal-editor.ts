// This entry is for Blocklink's own packages, which pin this one's version. It is not a public interface.
export {moveBlock} from './edit/move-block.js'
export {blockAt, fixAll, quickFixes} from './editor/actions.js'
export {type Choice, choicesAt} from './editor/completion.js'
export {
  citationsIn,
  definitionAt,
  findLandmarks,
  hoverAt,
  type Landmark,
  linksIn,
  outlineOf,
  referencesAt
} from './editor/navigation.js'
export {followMoves, renamableAt} from './editor/renaming.js'
export {Session} from './editor/session.js'
export {type Span, spanFrom} from './editor/spans.js'
