export type {Diagnostic, Reference, Resolver, Result, Target} from '@blocklink/core'
export {
  type Options,
  satteriBlocklink as default,
  satteriBlocklink as 'module.exports'
} from './plugin.js'
