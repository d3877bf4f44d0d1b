import {Store, type StoreOptions} from '../store.js'
import {type Vault, vaultOf} from '../vault.js'
import {DiskSource} from './source.js'

export interface DiskVaultOptions extends StoreOptions {
  /** Check the disk for changes while resolving. Without it, call `refresh`. Default: `true`. */
  live?: boolean | undefined
}

/** A vault over a folder. It takes absolute paths too. */
export interface DiskVault extends Vault {
  /** The folder, as an absolute path. */
  readonly root: string
  /** Catch up with every change on disk now, telling the listeners. */
  refresh(): void
}

/** Open a folder as a vault. It lists the files at once, and reads a note when that is needed. */
export function openVault(root: string | URL, options: DiskVaultOptions = {}): DiskVault {
  const store = new Store(options)
  const source = new DiskSource(root, store, options.live !== false)
  store.source = source
  return Object.assign(vaultOf(store), {root: source.root, refresh: () => source.refresh()})
}
