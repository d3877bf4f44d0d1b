import {realpathSync} from 'node:fs'
import {dirname, isAbsolute, relative, sep} from 'node:path'

/** The way from a folder to a file, with `/`. */
export function wayTo(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, '/')
}

/** The same, unless it leads out of the folder. */
export function inside(folder: string, file: string): string | undefined {
  if (sep === '/' && file.startsWith(`${folder}/`) && !/\/[./]|\/$/.test(file.slice(folder.length)))
    return file.slice(folder.length + 1)
  const path = wayTo(folder, file)
  return /^\.\.(?:\/|$)/.test(path) || isAbsolute(path) ? undefined : path
}

/** Whether a path with `/` stays inside its folder. A backslash is a part of a name, except on Windows. */
export function isPathInside(path: string): boolean {
  return !(sep === '\\' && path.includes(sep)) && !/(?:^|\/)\.{0,2}(?:\/|$)/.test(path)
}

/** A path with its symbolic links resolved; undefined if nothing is there. */
export function realPath(file: string): string | undefined {
  try {
    return realpathSync.native(file)
  } catch {
    return undefined
  }
}

/** A folder and all folders above it, the nearest first. */
export function foldersUpFrom(folder: string): string[] {
  return folder === dirname(folder) ? [folder] : [folder, ...foldersUpFrom(dirname(folder))]
}
