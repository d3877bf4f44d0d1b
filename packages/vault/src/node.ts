export {type DiskVault, type DiskVaultOptions, openVault} from './disk/open.js'
