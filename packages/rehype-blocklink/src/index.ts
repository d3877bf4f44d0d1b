import {extendSchema} from '@blocklink/core'
import {rehypeBlocklink} from './plugin.js'

export {
  type Diagnostic,
  extendSchema,
  type Reference,
  type Resolver,
  type Result,
  type Target,
  type WikilinkData
} from '@blocklink/core'
export {
  type Options,
  rehypeBlocklink as default
} from './plugin.js'

// `require` gives this value, so the other export must be on it.
const required: typeof rehypeBlocklink & {extendSchema: typeof extendSchema} = Object.assign(
  rehypeBlocklink,
  {extendSchema}
)

export {required as 'module.exports'}
