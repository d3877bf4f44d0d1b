export type {Completion} from './complete.js'
export type {Link} from './graph.js'
export {type Change, createVault, type MemoryVaultOptions, type Vault} from './vault.js'
