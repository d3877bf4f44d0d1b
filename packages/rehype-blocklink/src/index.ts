export {
  type Diagnostic,
  extendSchema,
  type Reference,
  type Resolver,
  type Result,
  type Target
} from '@blocklink/core'
export {
  type Options,
  rehypeBlocklink as default,
  rehypeBlocklink as 'module.exports'
} from './plugin.js'
