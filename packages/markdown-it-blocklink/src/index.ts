import {markdownItBlocklink} from './plugin.js'
import {preload} from './preload.js'

export type {
  Diagnostic,
  Options,
  Reference,
  Resolver,
  Result,
  Target,
  WikilinkData
} from '@blocklink/core'
export {markdownItBlocklink as default} from './plugin.js'
export {preload} from './preload.js'

// `require` gives this value, so the other export must be on it.
const required: typeof markdownItBlocklink & {preload: typeof preload} = Object.assign(
  markdownItBlocklink,
  {preload}
)

export {required as 'module.exports'}
