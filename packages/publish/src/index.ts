export {PublishError} from './error.js'
export type {PublishOptions, Report} from './options.js'
export {publish} from './publisher.js'
export type {
  Attachment,
  Backlink,
  Flavor,
  LinkEnd,
  OutputFile,
  Page,
  PublishTarget,
  Site
} from './types.js'
export {type WatchOptions, watch} from './watch.js'
