export type {Diagnostic, Reference, Target} from '@blocklink/core'
export {blocklink as default, blocklink as 'module.exports'} from './integration.js'
export type {Options} from './options.js'
