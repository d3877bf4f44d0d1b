import type {VaultOptions} from '@blocklink/core'
import type {Conventions, Syntax} from '@blocklink/linker/internal'
import type {PrivacyFile} from '../privacy/rule.js'
import type {Config} from './schema.js'

export const configName = 'blocklink.config.json'
export const defaultFoamTemplates = '.foam/templates'

/** The settings for publishing that a vault's own files contain. */
export interface Settings {
  config: Config
  conventions: Conventions
  /** The folders and notes that are templates, without any extension. */
  templates: string[]
  /** The privacy settings in the root and above it, the nearest first. */
  privacyFiles: PrivacyFile[]
  /** The folder of Foam's templates, from the root. */
  foamTemplates: string
  /** True in a folder of a Foam workspace that is not also an Obsidian vault. */
  isFoam: boolean
  /** Undefined outside an Obsidian vault. */
  obsidian: Obsidian | undefined
}

/** Obsidian's settings for new notes. Paths start at the root, and may lead above it if that is a part of a vault. */
export interface Obsidian {
  /** The path from Obsidian's vault to the root, such as `notes/`. Empty if they are the same. */
  prefix: string
  templateFolders: string[]
  dateFormat: string | undefined
  timeFormat: string | undefined
  newNoteFolder: string | undefined
  /** The formats of Dataview's dates without and with a time. Undefined unless the vault is known to have that plugin. */
  dataview: Record<'dateFormat' | 'timeFormat', string | undefined> | undefined
  daily: Record<'folder' | 'format' | 'template', string | undefined>
}

/** The settings that queries, bases and canvases depend on. */
export interface QuerySettings extends Pick<Settings, 'obsidian'> {
  views: NonNullable<Config['views']>
}

/** Returns options with a vault's settings as their defaults. */
export function withSettings<T extends VaultOptions & {dialect?: Syntax | undefined}>(
  options: T,
  {config, conventions, templates, privacyFiles, obsidian}: Settings
): T & Pick<Settings, 'templates' | 'privacyFiles'> & {querySettings: QuerySettings} {
  return {
    ...options,
    base: options.base ?? config.base,
    // Turning opt-in on keeps the key that the settings name.
    optIn:
      (options.optIn === true && privacyFiles.find(({optIn}) => optIn)?.optIn) || options.optIn,
    followSymlinks: options.followSymlinks ?? config.followSymlinks,
    limits: {...config.limits, ...options.limits},
    dialect: {...options.dialect, conventions},
    templates,
    privacyFiles,
    querySettings: {views: config.views ?? {}, obsidian}
  }
}
