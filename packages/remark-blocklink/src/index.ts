import {extendSchema} from '@blocklink/core'
import {remarkBlocklink} from './plugin.js'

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
  remarkBlocklink as default
} from './plugin.js'

// `require` gives this value, so the other export must be on it.
const required: typeof remarkBlocklink & {extendSchema: typeof extendSchema} = Object.assign(
  remarkBlocklink,
  {extendSchema}
)

export {required as 'module.exports'}
