import {existsSync, readdirSync, realpathSync, statSync} from 'node:fs'
import {basename, dirname, join, resolve} from 'node:path'
import {isNotePath} from '@blocklink/core/internal'
import {inside} from '@blocklink/vault/internal/node'
import {PublishError} from './error.js'
import type {Output} from './output.js'

/** Resolves the symbolic links in the part of a path that exists. */
function realPath(path: string): string {
  return existsSync(path)
    ? realpathSync.native(path)
    : join(realPath(dirname(path)), basename(path))
}

/** Returns the path from one folder to another inside it, after resolving symbolic links. */
export function pathWithin(from: string, to: string): string | undefined {
  return inside(realPath(resolve(from)), realPath(resolve(to)))
}

export function checkRoot(root: string): void {
  const stats = statSync(root, {throwIfNoEntry: false})
  if (!stats?.isDirectory()) {
    throw new PublishError(
      `Cannot read notes from "${root}": ${stats ? 'it is not a folder' : 'there is no such folder'}`
    )
  }
}

/**
 * Throws if writing the output could touch the notes. The output folder may be inside the vault if it contains no
 * notes. Its path in the vault is then returned, so that the vault can skip it.
 */
export function checkFolders(root: string, output: Output): string | undefined {
  const {folder, out} = output
  const nested = pathWithin(root, folder)
  const holdsNote =
    nested !== undefined &&
    existsSync(out) &&
    !output.isKnown &&
    readdirSync(out, {recursive: true, encoding: 'utf8'}).some(isNotePath)
  if (holdsNote || pathWithin(out, root) !== undefined) {
    throw new PublishError(`The output folder "${out}" holds notes. Choose another`)
  }
  if (nested === '') {
    throw new PublishError(
      `"${folder}" is both the site and the folder of notes. Give the notes a folder of their own`
    )
  }
  return nested
}

/** Throws if a file would be written among the notes, which may be inside the project around the output folder. */
export function checkPaths(root: string, {folder}: Output, paths: string[]): void {
  const notes = pathWithin(folder, root)
  const path = notes && paths.find((other) => other.startsWith(`${notes}/`))
  if (path) {
    throw new PublishError(`"${join(folder, path)}" would be written among the notes. Move them`)
  }
}
