import type {PrivacyFile} from '../privacy/rule.js'
import {configName} from '../settings/settings.js'
import {placeOf, readConfig} from './config.js'
import {foldersUpFrom, inside} from './paths.js'
import {settingsFilesIn, templatesIn} from './settings.js'
import {hasChanged, type Stamp, stampOf, statOf} from './stamp.js'

/** Whether an entry of a folder is one of those that hold settings. */
export function holdsSettings(name: string): boolean {
  return name === configName || name === '.obsidian' || name === '.vscode'
}

/** The privacy settings of the other vaults that are met while one is listed: below its root, or around a link's target. */
export class FoundPrivacyFiles {
  /** By their folders. */
  readonly files: Map<string, PrivacyFile> = new Map()
  /** For each folder, the files that may hold its settings. */
  readonly #stamps = new Map<string, Array<{file: string; stamp: Stamp}>>()
  readonly #root: string

  /** `root` is a real path, as are all folders that the methods take. */
  constructor(root: string) {
    this.#root = root
  }

  /** Read the settings of a folder, unless they are known, or it lies at or above the root. */
  add(folder: string): void {
    if (!this.#stamps.has(folder) && inside(folder, this.#root) === undefined) this.#read(folder)
  }

  /** The same for the folders around a link's target that lies outside the root. */
  addAround(folder: string): void {
    if (inside(this.#root, folder) === undefined)
      for (const one of foldersUpFrom(folder)) this.add(one)
  }

  /** The files that are read, whether or not they exist. */
  paths(): string[] {
    return [...this.#stamps.values()].flat().map(({file}) => file)
  }

  /** Read the settings that have changed. */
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

/** Settings that are not valid give a file with an `error`. */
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
