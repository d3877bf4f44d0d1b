export type {NamedBlock} from '@blocklink/note/internal'
export {anchor} from './edit/anchor.js'
export {check, type Finding} from './edit/check.js'
export {type Fixed, fix} from './edit/fix/index.js'
export {
  applyEdits,
  EditError,
  type FileChange,
  type Plan,
  type Spot,
  type TextEdit
} from './edit/plan.js'
export {backlinks, blocks, type Citation, type GraphSummary, graph, tags} from './edit/queries.js'
export {rename} from './edit/rename/index.js'
export {type SyncOptions, sync} from './edit/sync.js'
