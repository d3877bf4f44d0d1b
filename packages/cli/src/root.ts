import {existsSync, statSync} from 'node:fs'
import {dirname, join, relative, resolve, sep} from 'node:path'
import {commandOptions, type StoreHooks, withSettings} from '@blocklink/vault/internal'
import {readSettings} from '@blocklink/vault/internal/node'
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

/** From a folder of the vault, `index.md` is the file here, even if the root has one too. */
export function fromHere({root}: DiskVault, reference: string): string {
  const [file = ''] = reference.split('#')
  const [top] = relative(root, '.').split(sep)
  const isBoth = /\.\w+$/.test(file) && existsSync(file) && existsSync(join(root, file))
  return top && top !== '..' && isBoth ? resolve(file) + reference.slice(file.length) : reference
}

/** Open the notes, with the flags over their own settings. */
export function open(
  given: string | undefined,
  {optIn, include, exclude, followSymlinks}: VaultFlags = {},
  checkNote?: StoreHooks['checkNote']
): DiskVault {
  const root = findRoot(given)
  const options = {...commandOptions, optIn, include, exclude, followSymlinks, checkNote}
  return openVault(root, withSettings(options, readSettings(root)))
}
