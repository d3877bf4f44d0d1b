export type {NamedBlock} from '@blocklink/note/internal'
export {anchor} from './edit/anchor.js'
export {check, type Finding} from './edit/check.js'
export {init, templates} from './edit/create/init.js'
export {type DailyNoteOptions, dailyNote, type NewNoteOptions, newNote} from './edit/create/note.js'
export {type DeleteOptions, deleteNote, type LostLink} from './edit/delete.js'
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
export {type LinkSuggestion, suggestLinks} from './edit/suggest/links.js'
export {type SuggestTagsOptions, suggestTags, type TagSuggestion} from './edit/suggest/tags.js'
export {type SyncOptions, sync} from './edit/sync.js'
export {type TagBranch, tagTree} from './edit/tag-tree.js'
