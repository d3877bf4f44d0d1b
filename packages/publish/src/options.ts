import type {Diagnostic, VaultOptions} from '@blocklink/core'
import {commandOptions, type Settings, withSettings} from '@blocklink/vault/internal'
import {readSettings} from '@blocklink/vault/internal/node'
import {PublishError} from './error.js'
import type {TargetName} from './targets/index.js'
import type {PublishTarget} from './types.js'

/** What is not given here is taken from the vault's `blocklink.config.json`, if that has it. */
export interface PublishOptions extends VaultOptions {
  /** The folder of notes. */
  root: string
  /** The folder to write to. */
  out: string
  /** What to make. Default: `'html'`. */
  target?: TargetName | PublishTarget | undefined
  /** The site's name. Default: the name of `root`. */
  title?: string | undefined
  /** The language of the notes, such as `'ja'`. Default: none; Starlight then takes English. */
  lang?: string | undefined
  /** Embedded headings are in a page's contents list. Default: `true`. */
  listEmbeddedHeadings?: boolean | undefined
  /** The keys of front matter that a page shows, in this order. Default: none. */
  properties?: readonly string[] | undefined
  /** A CSS file for every page, from `root`. Default: none. */
  stylesheet?: string | undefined
  /** Write nothing if there is a diagnostic. Default: `false`. */
  strict?: boolean | undefined
  /** Keep what was worked out in the user's cache folder, and take from it what still holds. Default: `true`. */
  cache?: boolean | undefined
  /** Called after each note that is read, and after each file that is written. */
  onProgress?:
    | ((progress: {step: 'read' | 'write'; done: number; total: number}) => void)
    | undefined
}

/** What a run did. */
export interface Report {
  pages: number
  attachments: number
  /** How many notes got no page, by the reason. */
  leftOut: Record<'private' | 'excluded' | 'template' | 'drawing', number>
  /** The files that it wrote or deleted, by the paths that the target gave them. */
  changed: string[]
  diagnostics: Diagnostic[]
  /** True if `strict` is set and there is a problem. Nothing is then written, unless only a finished page showed it. */
  failed: boolean
}

/** The options of a site, wherever it goes. */
export type SiteOptions = Omit<PublishOptions, 'out'>

/** A vault's settings, as they are on disk now. */
export function settingsOf(root: string): Settings {
  try {
    return readSettings(root)
  } catch (error) {
    throw new PublishError((error as Error).message, {cause: error})
  }
}

/** Options with what a vault's settings add to them. */
export function withDefaults<T extends SiteOptions>(options: T, settings: Settings): T {
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  const {target, title, lang, strict, listEmbeddedHeadings, properties, stylesheet} = {
    ...settings.config,
    ...Object.fromEntries(given)
  }
  const own = {target, title, lang, strict, listEmbeddedHeadings, properties, stylesheet}
  return {...withSettings({...options, ...commandOptions}, settings), ...own}
}
