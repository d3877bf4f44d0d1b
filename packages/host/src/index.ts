export {createHost} from './host.js'
export type {Host, HostOptions, PageUses} from './types.js'
