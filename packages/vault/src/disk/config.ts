// Reads `blocklink.config.json`.
import {join, sep} from 'node:path'
import type {PrivacyFile} from '../privacy/rule.js'
import type {Config} from '../settings/schema.js'
import {configName} from '../settings/settings.js'
import {faultIn} from '../settings/validate.js'
import {foldersUpFrom, realPath, wayTo} from './paths.js'
import {statOf} from './stamp.js'
import {readJson} from './text-files.js'

/** The settings file in a folder, or no settings if there is none. Throws if it is not valid. */
export function readConfig(folder: string): {config: Config; text: string} {
  const file = join(folder, configName)
  const json = readJson(file)
  // As after a save that failed, or that is under way.
  if (!json && statOf(file)) throw new Error(`"${file}" is empty. Write {} for no settings`)
  const {value = {}, text = ''} = json ?? {}
  const fault = faultIn(value, text)
  if (fault) throw new Error(`In "${file}", ${fault}`)
  return {config: value as Config, text}
}

/** The privacy settings in a root and in the folders above it, the nearest first. Throws if any is not valid. */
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

/** The privacy settings in a folder, if it has any. Throws if they are not valid. */
function readPrivacyFile(root: string, folder: string): PrivacyFile | undefined {
  const {config, text} = readConfig(folder)
  const {optIn, include, exclude} = config
  if (!optIn && !include?.length && !exclude?.length) return undefined
  return {...placeOf(root, folder), text, optIn, include, exclude}
}

/** The fields of a privacy file that say where it is. */
export function placeOf(
  root: string,
  folder: string
): Pick<PrivacyFile, 'path' | 'root' | 'folder'> {
  return {
    path: wayTo(root, join(folder, configName)),
    root: root.replaceAll(sep, '/'),
    folder: folder.replaceAll(sep, '/')
  }
}
