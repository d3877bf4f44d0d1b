// A root that has been widened to contain all collections may contain much else, up to the whole project.
import {join} from 'node:path'
import {folderOf, isNotePath, mediaTag, noteUrl} from '@blocklink/core/internal'
import {inside} from '@blocklink/vault/internal/node'
import type {Entry} from './content-store.js'
import type {Router} from './routes/router.js'

/** The parts of a widened root that belong to the vault. Paths start at that root. */
export interface Scope {
  /** Every file in these belongs to the vault. Each is a collection's folder, or an entry at the top of the project. */
  collections: string[]
  /** In these folders, only images, audio, video, PDFs and Astro's Markdown pages belong to the vault. */
  surroundings: string[]
}

export function scopeOf({root, firstRoot}: Router, entries: Entry[], project: string): Scope {
  const isProject = inside(root, project) !== undefined
  const collections = entries.flatMap(({file, id}) => {
    const path = inside(root, file)
    if (path === undefined) return []
    const folder = baseOf(path, id)
    return isProject ? folder || folderOf(path) || path : folder
  })
  const tops = collections.map((path) => path.replace(/\/.*/, ''))
  const surroundings = isProject ? [inside(root, firstRoot) ?? [], tops].flat() : ['']
  const inOrder = (paths: string[]): string[] => [...new Set(paths)].sort()
  return {collections: inOrder(collections), surroundings: inOrder(surroundings)}
}

/** Whether a file or folder of the root belongs to the vault. */
export function isInScope(router: Router, scope: Scope, path: string, isFolder: boolean): boolean {
  const containsPath = (folder: string): boolean => contains(folder, path)
  if (scope.collections.some(containsPath)) return true
  if (isFolder)
    return scope.surroundings.some((folder) => containsPath(folder) || contains(path, folder))
  const isWanted = isNotePath(path) ? router.isPageFile(join(router.root, path)) : mediaTag(path)
  return Boolean(isWanted) && scope.surroundings.some(containsPath)
}

function contains(folder: string, path: string): boolean {
  return folder === '' || `${path}/`.startsWith(`${folder}/`)
}

/**
 * Returns the folder relative to which an entry's slugged path is its id. For an entry with a custom id, that is its
 * own folder.
 */
function baseOf(path: string, id: string): string {
  const segments = path.split('/')
  const depth = segments.findLastIndex(
    (_, at) => noteUrl(segments.slice(at).join('/')) === noteUrl(id)
  )
  return depth < 0 ? folderOf(path) : segments.slice(0, depth).join('/')
}
