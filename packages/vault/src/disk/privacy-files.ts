import type {PrivacyFile} from '../privacy/rule.js'
import {configName} from '../settings/settings.js'
import {placeOf, readConfig} from './config.js'
import {foldersUpFrom, inside} from './paths.js'
import {settingsFilesIn, templatesIn} from './settings.js'
import {hasChanged, type Stamp, stampOf, statOf} from './stamp.js'

/** Returns true if a file or folder with this name may contain settings. */
export function mayContainSettings(name: string): boolean {
  return name === configName || name === '.obsidian' || name === '.vscode'
}

/**
 * The privacy settings of the other vaults that are found while a vault is listed: below its root, or around the target
 * of a symbolic link.
 */
export class FoundPrivacyFiles {
  /** The settings files, by their folders. */
  readonly files: Map<string, PrivacyFile> = new Map()
  /** For each folder, the files that may contain its settings. */
  readonly #stamps = new Map<string, Array<{file: string; stamp: Stamp}>>()
  readonly #root: string

  /** `root` is a real path, as are all folders that the methods take. */
  constructor(root: string) {
    this.#root = root
  }

  /** Reads the settings of a folder, unless they are already known or the folder is at or above the root. */
  add(folder: string): void {
    if (!this.#stamps.has(folder) && inside(folder, this.#root) === undefined) this.#read(folder)
  }

  /** Reads the settings of the folders around a symbolic link's target that is outside the root. */
  addAround(folder: string): void {
    if (inside(this.#root, folder) === undefined)
      for (const one of foldersUpFrom(folder)) this.add(one)
  }

  /** Returns the paths of the settings files that are checked, whether or not they exist. */
  paths(): string[] {
    return [...this.#stamps.values()].flat().map(({file}) => file)
  }

  /** Reads the settings again if they have changed. */
  refresh(): void {
    for (const [folder, stamps] of this.#stamps)
      if (stamps.some(({file, stamp}) => hasChanged(file, stamp))) this.#read(folder)
  }

  #read(folder: string): void {
    const stamps = settingsFilesIn(folder).map((file) => ({file, stamp: stampOf(statOf(file))}))
    this.#stamps.set(folder, stamps)
    const file = stamps.some(({stamp}) => stamp !== 'absent')
      ? readPrivacy(this.#root, folder)
      : undefined
    if (file) this.files.set(folder, file)
    else this.files.delete(folder)
  }
}

/** If the settings are invalid, the returned file has an `error`. */
function readPrivacy(root: string, folder: string): PrivacyFile {
  const place = {...placeOf(root, folder), text: ''}
  try {
    const {optIn, include, exclude, obsidian} = readConfig(folder).config
    const templates = obsidian?.skipTemplates === false ? [] : templatesIn(folder)
    return {...place, optIn, include, exclude, templates}
  } catch (error) {
    return {...place, error: (error as Error).message}
  }
}
