import {statSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {commandOptions} from '@blocklink/vault/internal'
import {type DiskVault, openVault} from '@blocklink/vault/node'
import type {VaultFlags} from './flags.js'

export const rootHelp =
  'the folder of notes (default: $FOAM_WORKSPACE, the nearest folder above with .foam or .obsidian, or this one)'

export function findRoot(given: string | undefined): string {
  const root = given ?? process.env.FOAM_WORKSPACE
  if (root) return root
  const has = (folder: string, name: string): boolean =>
    statSync(join(folder, name), {throwIfNoEntry: false})?.isDirectory() === true
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    if (has(folder, '.foam') || has(folder, '.obsidian')) return folder
    if (folder === dirname(folder)) return process.cwd()
  }
}

export function open(
  given: string | undefined,
  {optIn, include, exclude, followSymlinks}: VaultFlags = {}
): DiskVault {
  return openVault(findRoot(given), {...commandOptions, optIn, include, exclude, followSymlinks})
}
