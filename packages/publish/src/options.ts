import type {Diagnostic, VaultOptions} from '@blocklink/core'
import type {Syntax} from '@blocklink/linker/internal'
import type {StoreHooks} from '@blocklink/vault/internal'
import {commandOptions, type Settings, withSettings} from '@blocklink/vault/internal'
import {readSettings} from '@blocklink/vault/internal/node'
import {PublishError} from './error.js'
import type {Views} from './query/find.js'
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
  /** The keys of front matter that a page shows, in this order. `'*'` stands for all others. Default: none. */
  properties?: readonly string[] | undefined
  /** The keys of front matter that may name the picture at the top of a page. Default: none. */
  cover?: readonly string[] | undefined
  /** One or more CSS files to add to every page, as paths from `root`. Default: none. */
  stylesheet?: string | readonly string[] | undefined
  /** The note that is the home page. Default: the index, the `dg-home` note or the readme. */
  home?: string | undefined
  /** Where a note without `title` gets its title. Default: `'sole-heading'` in an Obsidian vault, else `'heading'`. */
  pageTitle?: 'heading' | 'sole-heading' | 'name' | undefined
  /** What a link without a label shows. Default: `'title'` for the site of a Foam workspace, else `'name'`. */
  label?: 'name' | 'title' | undefined
  /** With `false`, `html` and `starlight` leave out the JSON files that no page loads. Default: `true`. */
  json?: boolean | undefined
  /** Which of `foam-query`, Dataview, Bases and Canvas are shown. Default: all. */
  views?: Views | undefined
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
  'json',
  'cover',
  'home',
  'pageTitle',
  'label',
  'views'
] as const

/** The options of a site, without its output folder. */
export type SiteOptions = Omit<PublishOptions, 'out'> &
  Pick<StoreHooks, 'homePage'> & {
    /** The origin that `base` had, if that is now only a path. */
    origin?: string | undefined
    /** True if only the author sees the site. */
    isPreview?: boolean
  }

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
  const all = {...withSettings({...options, ...commandOptions}, settings), ...own}
  const {target = 'html'} = all
  return target === 'html' || target === 'starlight'
    ? forWholeSite(all, settings)
    : {...all, cover: undefined, ...(target === 'client' && {views: noViews})}
}

/** Where another host makes the pages, canvases and bases have none. */
const noViews: Views = {dataview: false, bases: false, canvas: false}

/** Adds what applies only where Blocklink makes the whole site. */
function forWholeSite<T extends SiteOptions & {dialect: Syntax}>(
  options: T,
  settings: Settings
): T {
  // Links without the origin also work in a local check and in a deploy preview.
  const [, origin, base = options.base] = /^(https?:\/\/[^/]+)(.*)/i.exec(options.base ?? '') ?? []
  const pageTitle = options.pageTitle ?? (settings.obsidian ? 'sole-heading' : 'heading')
  return {
    ...options,
    origin,
    base,
    homePage: options.home ?? true,
    label: options.label ?? (settings.isFoam ? 'title' : undefined),
    dialect: {
      ...options.dialect,
      conventions: {...settings.conventions, pageTitle, isWholeSite: true}
    }
  }
}
