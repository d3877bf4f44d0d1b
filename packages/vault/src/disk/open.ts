import {Store, type StoreOptions} from '../store.js'
import {type Vault, vaultOf} from '../vault.js'
import {DiskSource} from './source.js'

export interface DiskVaultOptions extends StoreOptions {
  /** Check the disk for changes while resolving. If this is `false`, call `refresh` yourself. Default: `true`. */
  live?: boolean | undefined
}

/** A vault that reads from a folder. Its methods also accept absolute paths. */
export interface DiskVault extends Vault {
  /** The folder, as an absolute path. */
  readonly root: string
  /** Checks the whole folder for changes now, and notifies the listeners. */
  refresh(): void
}

/** Opens a folder as a vault. It lists the files at once, and reads each note when it is first needed. */
export function openVault(root: string | URL, options: DiskVaultOptions = {}): DiskVault {
  const store = new Store(options)
  const source = new DiskSource(root, store, options.live !== false)
  store.source = source
  return Object.assign(vaultOf(store), {root: source.root, refresh: () => source.refresh()})
}
