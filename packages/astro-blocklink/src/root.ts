import {dirname} from 'node:path'
import {isNotePath} from '@blocklink/core/internal'
import {inside} from '@blocklink/vault/internal/node'
import type {Notes} from './notes.js'

/**
 * Returns the folder that contains all of a site's notes, if some entries are outside the vault and the site has a
 * wikilink. `isSafe` is true if that folder contains only the project, or only collections.
 */
export function widerRoot(
  notes: Notes,
  entries: string[],
  project: string
): {folder: string; isSafe: boolean} | undefined {
  const {root} = notes.vault
  const outside = entries.filter((file) => inside(root, file) === undefined)
  if (outside.length === 0) return undefined
  const own = notes.vault.paths().filter(isNotePath)
  if (![...outside, ...own].some((path) => notes.note(path)?.text.includes('[['))) return undefined

  let folder = own.length > 0 ? root : dirname(outside[0] as string)
  for (const file of outside)
    while (inside(folder, file) === undefined && folder !== dirname(folder))
      folder = dirname(folder)
  return {
    folder,
    isSafe: inside(project, folder) !== undefined || inside(folder, project) === undefined
  }
}
