import {existsSync} from 'node:fs'
import {join, relative, resolve, sep} from 'node:path'
import type {VaultOptions} from '@blocklink/core'
import {commandOptions, type StoreHooks, withSettings} from '@blocklink/vault/internal'
import {inside, isFolder, markedFolder, readSettings} from '@blocklink/vault/internal/node'
import {type DiskVault, openVault} from '@blocklink/vault/node'
import type {VaultFlags} from './flags.js'
import {warnOfInterrupted} from './interrupted.js'

export function findRoot(given: string | undefined): string {
  return (given ?? process.env.FOAM_WORKSPACE) || (markedFolder(process.cwd()) ?? process.cwd())
}

/**
 * Resolves a reference from the working folder. Inside the vault, `index.md` is the file there, even if the root has
 * one too.
 */
export function fromHere({root}: DiskVault, reference: string): string {
  const [file = ''] = reference.split('#')
  const [top] = relative(root, '.').split(sep)
  const isBoth = /\.\w+$|.\/$/.test(file) && existsSync(file) && existsSync(join(root, file))
  return top && top !== '..' && isBoth
    ? resolve(file) + reference.slice(file.replace(/\/$/, '').length)
    : reference
}

/** Returns the folder that an argument names, if it is outside the default root. */
export function folderOutsideRoot(name: string | undefined): string | undefined {
  const isOutside =
    name && isFolder(resolve(name)) && inside(findRoot(undefined), name) === undefined
  return isOutside ? name : undefined
}

/**
 * Returns a note's name, or a folder's path in the vault with a final slash. A name that could be either means the
 * note, unless it has that slash or `prefersFolder` is true.
 */
export function noteOrFolder(vault: DiskVault, name = '/', prefersFolder = false): string {
  if (name === '/') return name
  const [folder] = [name, join(vault.root, name)].flatMap((path) =>
    isFolder(resolve(path)) ? (inside(vault.root, path) ?? []) : []
  )
  if (folder === undefined) return fromHere(vault, name)
  const note =
    prefersFolder || /(?:^|[/\\])\.{0,2}$/.test(name) ? undefined : vault.resolve(name, {})
  if (!note || folder === '') return `${folder}/`
  console.error(`"${name}" is the note ${note.path}. For the folder, write ${name}/`)
  return name
}

/** Converts the flags that decide which notes are published to options. */
export function privacyOptions(
  root: string,
  {optIn, include, exclude, followSymlinks}: VaultFlags
): VaultOptions & StoreHooks {
  return {
    optIn,
    include,
    exclude,
    followSymlinks,
    // A shell completes a path from the working folder. A pattern that starts with `*` is no such path.
    shellPatternOf: (pattern) =>
      pattern.startsWith('*') ? undefined : inside(resolve(root), resolve(pattern))
  }
}

/** Opens the notes. The flags override their settings. */
export function open(
  given: string | undefined,
  flags: VaultFlags = {},
  checks?: Pick<StoreHooks, 'checkNote' | 'checkQueries'>
): DiskVault {
  const root = findRoot(given)
  const options = {...commandOptions, ...privacyOptions(root, flags), ...checks}
  const vault = openVault(root, withSettings(options, readSettings(root)))
  warnOfInterrupted(vault.root)
  return vault
}
