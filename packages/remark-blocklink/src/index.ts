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
  remarkBlocklink as default,
  remarkBlocklink as 'module.exports'
} from './plugin.js'
