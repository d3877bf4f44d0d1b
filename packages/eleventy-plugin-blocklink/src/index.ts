export type {Diagnostic, Reference, Result, Target} from '@blocklink/core'
export type {Backlink} from './backlinks.js'
export type {Options} from './options.js'
export {eleventyBlocklink as default, eleventyBlocklink as 'module.exports'} from './plugin.js'
