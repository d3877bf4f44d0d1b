// The steps that rewrite a note for publishing. They have their own entry, so that a plugin alone does not load them.
export {withoutComments} from './published/comments.js'
export {playerOf} from './published/images.js'
export {publishedNote} from './published/published-note.js'
export {queryPlaceholder} from './published/queries.js'
export {Rewrite} from './published/rewrite.js'
export type {Step} from './published/step.js'
