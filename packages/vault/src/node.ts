export {applyPlan} from './disk/apply.js'
export {type DiskVault, type DiskVaultOptions, openVault} from './disk/open.js'
