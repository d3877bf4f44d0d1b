import type {Platform} from '@blocklink/linker/internal'
import {converter} from '@blocklink/note/internal'
import {privacyWarnings} from '../privacy/slips.js'
import type {Store} from '../store.js'
import {storeOf} from '../vault.js'
import {type DiskVault, type DiskVaultOptions, openVault} from './open.js'

/** Some hosts make a processor for each page, and one warning is enough. */
const warned = new Set<string>()

/** What the plugins have in Node. */
export const platform: Platform = {openRoot, converter}

/** Opens the vault for a plugin's option `root`, and warns about privacy options that have no effect. */
function openRoot(root: string, options: DiskVaultOptions): DiskVault {
  const vault = openVault(root, options)
  const key = JSON.stringify([vault.root, options.exclude, options.optIn])
  if (!warned.has(key)) {
    warned.add(key)
    for (const warning of privacyWarnings([storeOf(vault) as Store]))
      process.emitWarning(`In "${vault.root}": ${warning}`, 'BlocklinkWarning')
  }
  return vault
}
