import {existsSync, readdirSync, realpathSync, statSync} from 'node:fs'
import {basename, dirname, isAbsolute, join, relative, resolve, sep} from 'node:path'
import {isNotePath} from '@blocklink/core/internal'
import {PublishError} from './error.js'
import type {Output} from './output.js'

/** With links followed, as far as it exists. */
function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPath(dirname(path)), basename(path))
}

function wayDown(from: string, to: string): string | undefined {
  const way = relative(realPath(resolve(from)), realPath(resolve(to))).split(sep)
  return way[0] === '..' || isAbsolute(way.join(sep)) ? undefined : way.join('/')
}

/**
 * Make sure that writing the output cannot touch the notes. An output folder may lie among them if
 * it holds none; its path in the vault is returned, for the vault to pass over.
 */
export function checkFolders(root: string, output: Output): string | undefined {
  const stats = statSync(root, {throwIfNoEntry: false})
  if (!stats?.isDirectory()) {
    throw new PublishError(
      `Cannot read notes from "${root}": ${stats ? 'it is not a folder' : 'there is no such folder'}`
    )
  }
  const {folder} = output
  const nested = wayDown(root, folder)
  const holdsNote =
    nested !== undefined &&
    existsSync(folder) &&
    !output.exists('.blocklink.json') &&
    readdirSync(folder, {recursive: true, encoding: 'utf8'}).some(isNotePath)
  if (holdsNote || wayDown(folder, root) !== undefined) {
    throw new PublishError(`The output folder "${folder}" holds notes. Choose another`)
  }
  return nested
}
