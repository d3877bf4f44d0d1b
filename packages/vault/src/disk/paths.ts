import {realpathSync} from 'node:fs'
import {dirname, isAbsolute, relative, sep} from 'node:path'

/** Returns the relative path from a folder to a file, with `/`. */
export function pathFromFolder(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, '/')
}

/** Returns the relative path from a folder to a file, or undefined if the file is outside the folder. */
export function inside(folder: string, file: string): string | undefined {
  if (sep === '/' && file.startsWith(`${folder}/`) && !/\/[./]|\/$/.test(file.slice(folder.length)))
    return file.slice(folder.length + 1)
  const path = pathFromFolder(folder, file)
  return /^\.\.(?:\/|$)/.test(path) || isAbsolute(path) ? undefined : path
}

/** Whether a path with `/` stays inside its folder. A backslash is a part of a name, except on Windows. */
export function isPathInside(path: string): boolean {
  return !(sep === '\\' && path.includes(sep)) && !/(?:^|\/)\.{0,2}(?:\/|$)/.test(path)
}

/** Returns a path with its symbolic links resolved, or undefined if it does not exist. */
export function realPath(file: string): string | undefined {
  try {
    return realpathSync.native(file)
  } catch {
    return undefined
  }
}

/** Returns a folder and all folders above it, with the nearest first. */
export function foldersUpFrom(folder: string): string[] {
  return folder === dirname(folder) ? [folder] : [folder, ...foldersUpFrom(dirname(folder))]
}
