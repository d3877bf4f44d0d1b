// What Dataview and Bases both know about a file.
import {statSync} from 'node:fs'
import {
  fileNameOf,
  fold,
  folderOf,
  isNotePath,
  withoutNoteExtension
} from '@blocklink/core/internal'
import type {Catalog} from '../catalog.js'

/** Returns a note's name without its extension, or an attachment's with it. */
export function nameOf(path: string): string {
  return withoutNoteExtension(fileNameOf(path))
}

export function extensionOfFile(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1] ?? ''
}

/** Returns a path as Obsidian has it. The notes may be only a folder of its vault. */
export function pathInVault(catalog: Catalog, path: string): string {
  catalog.external('settings')
  return (catalog.obsidian?.prefix ?? '') + path
}

export function folderInVault(catalog: Catalog, path: string): string {
  return folderOf(pathInVault(catalog, path))
}

export function isInFolder(catalog: Catalog, path: string, folder: string): boolean {
  const prefix = folder.replace(/^\/+|\/+$/g, '').normalize()
  return prefix === '' || pathInVault(catalog, path).normalize().startsWith(`${prefix}/`)
}

/** A note's size is that of its published text, so that it says nothing about comments. */
export function sizeOf(catalog: Catalog, path: string): number {
  if (isNotePath(path)) return Buffer.byteLength(catalog.note(path).text)
  catalog.external('process')
  const file = catalog.store.diskSource?.fileOf(path)
  return (file && statSync(file, {throwIfNoEntry: false})?.size) || 0
}

/** Returns a tag and those that it is nested in: `a`, `a/b` and `a/b/c` for `a/b/c`. */
export function withParents(tag: string): string[] {
  return tag.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'))
}

/** Returns the notes that have a tag, or one that is nested in it. */
export function notesTagged(catalog: Catalog, tag: string): string[] {
  return catalog.lookUp('tag', fold(tag.replace(/^#/, '')), (path) =>
    catalog.tagsOf(path).map(fold).flatMap(withParents)
  )
}
