// Connects a vault on disk to its watcher.
import {isSkipped} from '@blocklink/linker/internal'
import type {Store} from '../store.js'
import {inside} from './paths.js'
import {settingsFilesOf} from './settings.js'
import type {DiskSource} from './source.js'
import {statOf} from './stamp.js'
import type {Changes, VaultWatcher, WatchTargets} from './watch.js'

/**
 * Applies the changes that a watcher has reported to a store, and updates the folders that are watched. Returns the
 * paths of the files that the watcher named.
 */
export function catchUp(
  store: Store,
  watcher: VaultWatcher,
  {files, isComplete}: Changes
): string[] {
  const source = store.source as DiskSource
  const paths = files.flatMap((file) => inside(source.root, file) ?? [])
  source.reread(paths)
  // The system may have named only a folder, or spelled a name differently from the folder's listing.
  const isUnknown = (path: string): boolean =>
    !store.has(path) && !isSkipped(path) && statOf(source.fileOf(path)) !== undefined
  if (!isComplete || paths.some(isUnknown)) source.refresh()
  // Anything may have happened in a folder before it was watched.
  while (watcher.set(targetsOf(source))) source.refresh()
  return paths
}

function targetsOf(source: DiskSource): WatchTargets {
  const links = new Set(source.symbolicLinks())
  const paths = [...source.folders()]
  return {
    folders: paths.map((path) => source.fileOf(path)),
    roots: paths
      .filter((path) => path === '' || links.has(path))
      .map((path) => source.fileOf(path)),
    files: [...settingsFilesOf(source.root), ...source.outerFiles()]
  }
}
