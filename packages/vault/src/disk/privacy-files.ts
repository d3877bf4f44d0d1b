import {join} from 'node:path'
import type {PrivacyFile} from '../privacy/rule.js'
import {configName} from '../settings/settings.js'
import {tryPrivacyFile} from './config.js'
import {foldersUpFrom, inside} from './paths.js'
import {hasChanged, type Stamp, stampOf, statOf} from './stamp.js'

/** The settings files that are found while a vault is listed: below its root, or above a link's target. */
export class FoundPrivacyFiles {
  /** Those that have privacy settings, by their folders. */
  readonly files: Map<string, PrivacyFile> = new Map()
  readonly #stamps = new Map<string, Stamp>()
  readonly #root: string

  /** `root` is a real path, as are all folders that the methods take. */
  constructor(root: string) {
    this.#root = root
  }

  /** Read the settings file of a folder, unless that is known or lies at or above the root. */
  add(folder: string): void {
    if (!this.#stamps.has(folder) && inside(folder, this.#root) === undefined) this.#read(folder)
  }

  addAround(folder: string): void {
    for (const one of foldersUpFrom(folder)) this.add(one)
  }

  /** The files that are read, whether or not they exist. */
  paths(): string[] {
    return Array.from(this.#stamps.keys(), (folder) => join(folder, configName))
  }

  /** Read the files that have changed. */
  refresh(): void {
    for (const [folder, stamp] of this.#stamps)
      if (hasChanged(join(folder, configName), stamp)) this.#read(folder)
  }

  #read(folder: string): void {
    this.#stamps.set(folder, stampOf(statOf(join(folder, configName))))
    const file = tryPrivacyFile(this.#root, folder)
    if (file) this.files.set(folder, file)
    else this.files.delete(folder)
  }
}
