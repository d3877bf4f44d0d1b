import {lstatSync, readdirSync} from 'node:fs'
import {join} from 'node:path'
import {compareText} from '@blocklink/core/internal'
import type {HiddenFiles} from '../store.js'
import {pathFromFolder} from './paths.js'
import {obsidianVaultOf} from './settings.js'
import {isFile, isFolder} from './stamp.js'
import {readInside} from './text-files.js'

/**
 * Returns a reader for the hidden files of a folder of notes. It reads nothing outside that folder, or outside the
 * Obsidian vault around it.
 */
export function hiddenFiles(root: string): HiddenFiles {
  return {
    exists: (path) =>
      isFolder(join(root, path, '..')) &&
      lstatSync(join(root, path), {throwIfNoEntry: false}) !== undefined,
    read(path) {
      const top = obsidianVaultOf(root) ?? root
      return readInside(top, pathFromFolder(top, join(root, path)))
    },
    list(folder) {
      const names = isFolder(join(root, folder))
        ? readdirSync(join(root, folder), {recursive: true})
        : []
      return names
        .map((name) => pathFromFolder(root, join(root, folder, String(name))))
        .filter((path) => isFile(join(root, path)))
        .sort(compareText)
    }
  }
}
