export {PublishError} from './error.js'
export {type PublishOptions, publish, type Report} from './publisher.js'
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
