import type {Diagnostic, VaultOptions} from '@blocklink/core'
import {commandOptions, type Settings, withSettings} from '@blocklink/vault/internal'
import {readSettings} from '@blocklink/vault/internal/node'
import {PublishError} from './error.js'
import type {TargetName} from './targets/index.js'
import type {PublishTarget} from './types.js'

/** The options for publishing. An option that is not set here is taken from the vault's `blocklink.config.json`. */
export interface PublishOptions extends VaultOptions {
  /** The folder of notes. */
  root: string
  /** The folder to write to. */
  out: string
  /** The kind of output to write. Default: `'html'`. */
  target?: TargetName | PublishTarget | undefined
  /** The site's name. Default: the name of `root`. */
  title?: string | undefined
  /** The language of the notes, such as `'ja'`. Default: none, in which case Starlight uses English. */
  lang?: string | undefined
  /** Include embedded headings in a page's table of contents. Default: `true`. */
  listEmbeddedHeadings?: boolean | undefined
  /** The keys of front matter that a page shows, in this order. Default: none. */
  properties?: readonly string[] | undefined
  /** A CSS file to add to every page, as a path from `root`. Default: none. */
  stylesheet?: string | undefined
  /** With `false`, `html` and `starlight` leave out the JSON files that no page loads. Default: `true`. */
  json?: boolean | undefined
  /** Write nothing if there is a diagnostic. Default: `false`. */
  strict?: boolean | undefined
  /** Cache results in the user's cache folder, and reuse those that are still valid. Default: `true`. */
  cache?: boolean | undefined
  /** Called after each note that is read, and after each file that is written. */
  onProgress?:
    | ((progress: {step: 'read' | 'write'; done: number; total: number}) => void)
    | undefined
}

/** The result of a build. */
export interface Report {
  pages: number
  attachments: number
  /** The number of notes that got no page, for each reason. */
  leftOut: Record<'private' | 'excluded' | 'template' | 'drawing', number>
  /** The files that were written or deleted, with the paths that the target gave them. */
  changed: string[]
  diagnostics: Diagnostic[]
  /** What a hosting service would refuse, in a first run. `strict` does not count these. */
  warnings?: string[]
  /** True if `strict` is set and there is a problem. Nothing is then written, unless only a finished page showed it. */
  failed: boolean
}

/** The options that only publishing takes from the settings. */
export const configurable = [
  'target',
  'title',
  'lang',
  'strict',
  'listEmbeddedHeadings',
  'properties',
  'stylesheet',
  'json'
] as const

/** The options of a site, without its output folder. */
export type SiteOptions = Omit<PublishOptions, 'out'>

/** Reads a vault's current settings from disk. */
export function settingsOf(root: string): Settings {
  try {
    return readSettings(root)
  } catch (error) {
    throw new PublishError((error as Error).message, {cause: error})
  }
}

/** Returns the options, completed with the values from a vault's settings. */
export function withDefaults<T extends SiteOptions>(options: T, settings: Settings): T {
  const own = Object.fromEntries(
    configurable.map((key) => [key, options[key] ?? settings.config[key]])
  )
  return {...withSettings({...options, ...commandOptions}, settings), ...own}
}
