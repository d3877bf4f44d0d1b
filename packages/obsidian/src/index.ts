export type {Preset} from '@blocklink/core'
export type {ObsidianOptions} from './options.js'
export {obsidian} from './preset.js'
