export type {Diagnostic, Reference, Target} from '@blocklink/core'
export type {Options} from './options.js'
export {
  withBlocklink as default,
  withBlocklink as 'module.exports',
  withBlocklink
} from './plugin.js'
