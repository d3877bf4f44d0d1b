export type {Diagnostic, Result} from '@blocklink/core'
export {
  type Options,
  quartzBlocklink as default,
  quartzBlocklink as 'module.exports'
} from './plugin.js'
