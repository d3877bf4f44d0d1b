// Reads `blocklink.config.json`.
import {join, sep} from 'node:path'
import type {PrivacyFile} from '../privacy/rule.js'
import type {Config} from '../settings/schema.js'
import {configName} from '../settings/settings.js'
import {configError} from '../settings/validate.js'
import {foldersUpFrom, pathFromFolder, realPath} from './paths.js'
import {statOf} from './stamp.js'
import {readJson} from './text-files.js'

/**
 * Returns the settings in a folder's settings file, or empty settings if it has none. Throws if the file is invalid.
 */
export function readConfig(folder: string): {config: Config; text: string} {
  const file = join(folder, configName)
  const json = readJson(file)
  // The file may be empty because a save has failed or is still in progress.
  if (!json && statOf(file)) throw new Error(`"${file}" is empty. Write {} for no settings`)
  const {value = {}, text = ''} = json ?? {}
  const fault = configError(value, text)
  if (fault) throw new Error(`In "${file}", ${fault}`)
  return {config: value as Config, text}
}

/**
 * Returns the privacy settings in a root and in the folders above it, with the nearest first. Throws if any is invalid.
 */
export function privacyFilesAround(root: string): PrivacyFile[] {
  const real = realPath(root) ?? root
  const folders = foldersUpFrom(root)
  const known = new Set(folders.map(realPath))
  const files = [
    ...folders.map((folder) => readPrivacyFile(root, folder)),
    // A root that is a symbolic link may lead into another vault.
    ...foldersUpFrom(real).map((folder) =>
      known.has(folder) ? undefined : readPrivacyFile(real, folder)
    )
  ]
  return files.filter((file) => file !== undefined)
}

/** Returns the privacy settings in a folder, if it has any. Throws if they are invalid. */
function readPrivacyFile(root: string, folder: string): PrivacyFile | undefined {
  const {config, text} = readConfig(folder)
  const {optIn, include, exclude} = config
  if (!optIn && !include?.length && !exclude?.length) return undefined
  return {...placeOf(root, folder), text, optIn, include, exclude}
}

/** Returns the fields of a privacy file that say where it is. */
export function placeOf(
  root: string,
  folder: string
): Pick<PrivacyFile, 'path' | 'root' | 'folder'> {
  return {
    path: pathFromFolder(root, join(folder, configName)),
    root: root.replaceAll(sep, '/'),
    folder: folder.replaceAll(sep, '/')
  }
}
