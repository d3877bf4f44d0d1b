export {type DiskVault, type DiskVaultOptions, openVault} from './disk/open.js'
export {applyPlan} from './disk/write/apply.js'
export {recover} from './disk/write/recover.js'
