import {isAbsolute, join, resolve} from 'node:path'
import {withoutNoteExtension} from '@blocklink/core/internal'
import {conventionsOf} from '@blocklink/note/internal'
import {configName, type Obsidian, type Settings} from '../settings/settings.js'
import {privacyFilesAround, readConfig} from './config.js'
import {foamTemplatesOf, workspaceSettings} from './foam.js'
import {foldersUpFrom, inside, realPath, wayTo} from './paths.js'
import {isFile, isFolder} from './stamp.js'
import {readInside, readJson} from './text-files.js'

/** Obsidian's files that bear on a site, from its `.obsidian` folder. */
const obsidianFiles = {
  app: 'app.json',
  templates: 'templates.json',
  dailyNotes: 'daily-notes.json',
  plugins: 'community-plugins.json',
  templater: 'plugins/templater-obsidian/data.json',
  mathJax: 'plugins/obsidian-latex/data.json'
}

/** Read a folder's `blocklink.config.json`, the privacy settings above it, and the settings of Obsidian and Foam. */
export function readSettings(folder: string): Settings {
  const root = resolve(folder)
  const {config} = readConfig(root)
  const {skipTemplates = true, preamble, ...given} = config.obsidian ?? {}
  const vault = obsidianVaultOf(root)
  const read = (name: keyof typeof obsidianFiles): Record<string, unknown> =>
    Object(vault && readJson(join(vault, '.obsidian', obsidianFiles[name]))?.value)

  const foamTemplates = foamTemplatesOf(root)
  const obsidianTemplates = (): string[] =>
    [read('templates').folder, read('templater').templates_folder, read('dailyNotes').template]
      .filter((path) => typeof path === 'string')
      .map((path) => join(vault ?? root, withoutNoteExtension(path.trim())))
  const templates = skipTemplates ? [...obsidianTemplates(), join(root, foamTemplates)] : []
  // Many vaults keep the list of their plugins out of version control.
  const plugins = Object.values(read('plugins'))
  const hasPreamble = vault && (plugins.length === 0 || plugins.includes('obsidian-latex'))
  const macros =
    preamble === undefined
      ? hasPreamble &&
        readInside(vault ?? root, String(read('mathJax').preamblePath ?? 'preamble.sty'))
      : preamble && readInside(root, preamble)
  if (preamble && macros === undefined)
    throw new Error(
      `In "${join(root, configName)}", "obsidian.preamble" names no file among the notes: "${preamble}"`
    )

  return {
    config,
    conventions: {
      ...conventionsOf(undefined),
      lineBreaks: vault !== undefined && read('app').strictLineBreaks !== true,
      ...given,
      preamble: macros || ''
    },
    // The root itself is what Obsidian stores when no folder is chosen.
    templates: templates.flatMap((file) => inside(root, file) || []),
    privacyFiles: privacyFilesAround(root),
    foamTemplates,
    obsidian: vault === undefined ? undefined : obsidianOf(vault, root, read)
  }
}

function obsidianOf(
  vault: string,
  root: string,
  read: (name: keyof typeof obsidianFiles) => Record<string, unknown>
): Obsidian {
  const textOf = (value: unknown): string | undefined =>
    (typeof value === 'string' && value.trim()) || undefined
  const pathOf = (value: unknown): string | undefined =>
    textOf(value) && wayTo(root, join(vault, textOf(value) ?? ''))
  const [app, templates, daily] = [read('app'), read('templates'), read('dailyNotes')]
  return {
    prefix: wayTo(vault, root).replace(/(?<=.)$/, '/'),
    templateFolders: [templates.folder, read('templater').templates_folder].flatMap(
      (path) => pathOf(path) || []
    ),
    dateFormat: textOf(templates.dateFormat),
    timeFormat: textOf(templates.timeFormat),
    newNoteFolder: app.newFileLocation === 'folder' ? pathOf(app.newFileFolderPath) : undefined,
    daily: {
      folder: pathOf(daily.folder),
      format: textOf(daily.format),
      template: pathOf(daily.template)
    }
  }
}

/** Every file in which `readSettings` may look for settings, whether or not it exists. */
export function settingsFilesOf(root: string): string[] {
  const names = [
    configName,
    workspaceSettings,
    ...Object.values(obsidianFiles).map((name) => `.obsidian/${name}`)
  ]
  const folders = new Set([root, realPath(root) ?? root].flatMap(foldersUpFrom))
  return [...folders].flatMap((folder) => names.map((name) => join(folder, name)))
}

/** A folder's settings, or why they cannot be read. */
export function settingsOrFault(root: string): Settings | string {
  try {
    return readSettings(root)
  } catch (error) {
    return (error as Error).message
  }
}

/** The nearest folder at or above one that has a vault's own files. */
export function markedFolder(folder: string): string | undefined {
  return foldersUpFrom(folder).find(
    (one) =>
      ['.foam', '.obsidian'].some((name) => isFolder(join(one, name))) ||
      isFile(join(one, configName))
  )
}

/**
 * Where the vault of the notes in a folder starts, for an editor that may have a `workspace` around it. With neither
 * that nor a mark, the folder may be a home or a whole disk, so only two levels below it are listed.
 */
export function vaultAround(
  folder: string,
  workspace: string | undefined
): {root: string; depth?: number} {
  const root = (isAbsolute(folder) ? markedFolder(folder) : undefined) ?? workspace
  return root === undefined ? {root: folder, depth: 2} : {root}
}

/** A part of a vault may be published by itself, so the folders above count too. */
export function obsidianVaultOf(root: string): string | undefined {
  return foldersUpFrom(root).find((folder) => isFolder(join(folder, '.obsidian')))
}
