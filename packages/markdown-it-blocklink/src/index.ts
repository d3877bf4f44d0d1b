export type {Diagnostic, Options, Reference, Resolver, Result, Target} from '@blocklink/core'
export {markdownItBlocklink as default, markdownItBlocklink as 'module.exports'} from './plugin.js'
export {preload} from './preload.js'
