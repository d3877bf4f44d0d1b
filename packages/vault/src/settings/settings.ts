import type {VaultOptions} from '@blocklink/core'
import type {Conventions, Syntax} from '@blocklink/note/internal'
import type {Config} from './schema.js'

export const configName = 'blocklink.config.json'

/** What a vault's own files say of how it is published. */
export interface Settings {
  config: Config
  conventions: Conventions
  /** The folders and notes that are templates, without any extension. */
  templates: string[]
  /** Absent outside an Obsidian vault. */
  obsidian: Obsidian | undefined
}

/** How Obsidian makes notes. Paths start at the notes, and lead above them if those are a part of its vault. */
export interface Obsidian {
  /** What Obsidian's own paths have before one of ours: `notes/`, or nothing. */
  prefix: string
  templateFolders: string[]
  dateFormat: string | undefined
  timeFormat: string | undefined
  newNoteFolder: string | undefined
  daily: Record<'folder' | 'format' | 'template', string | undefined>
}

/**
 * Options with a vault's settings filled in. Those that are given win, but `exclude` adds to the
 * file's, so that no flag publishes what the file keeps private.
 */
export function withSettings<T extends VaultOptions & {dialect?: Syntax | undefined}>(
  options: T,
  {config, conventions, templates}: Settings
): T & {templates: string[]} {
  return {
    ...options,
    base: options.base ?? config.base,
    optIn: options.optIn ?? config.optIn,
    include: options.include ?? config.include,
    exclude: [config.exclude ?? [], options.exclude ?? []].flat(),
    followSymlinks: options.followSymlinks ?? config.followSymlinks,
    limits: {...config.limits, ...options.limits},
    dialect: {...options.dialect, conventions},
    templates
  }
}
