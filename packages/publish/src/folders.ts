import {existsSync, readdirSync, realpathSync, statSync} from 'node:fs'
import {basename, dirname, join, resolve} from 'node:path'
import {isNotePath} from '@blocklink/core/internal'
import {inside} from '@blocklink/vault/internal/node'
import {PublishError} from './error.js'
import type {Output} from './output.js'

/** With links followed, as far as it exists. */
function realPath(path: string): string {
  return existsSync(path)
    ? realpathSync.native(path)
    : join(realPath(dirname(path)), basename(path))
}

/** The path from one folder to another that lies in it, with links followed. */
export function wayDown(from: string, to: string): string | undefined {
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
 * Make sure that writing the output cannot touch the notes. An output folder may lie among them if
 * it holds none; its path in the vault is returned, for the vault to pass over.
 */
export function checkFolders(root: string, output: Output): string | undefined {
  const {folder, out} = output
  const nested = wayDown(root, folder)
  const holdsNote =
    nested !== undefined &&
    existsSync(out) &&
    !output.isKnown &&
    readdirSync(out, {recursive: true, encoding: 'utf8'}).some(isNotePath)
  if (holdsNote || wayDown(out, root) !== undefined) {
    throw new PublishError(`The output folder "${out}" holds notes. Choose another`)
  }
  if (nested === '') {
    throw new PublishError(
      `"${folder}" is both the site and the folder of notes. Give the notes a folder of their own`
    )
  }
  return nested
}

/** The notes may lie in the project around the output folder. Make sure that no file lands among them. */
export function checkPaths(root: string, {folder}: Output, paths: string[]): void {
  const notes = wayDown(folder, root)
  const path = notes && paths.find((other) => other.startsWith(`${notes}/`))
  if (path) {
    throw new PublishError(`"${join(folder, path)}" would be written among the notes. Move them`)
  }
}
