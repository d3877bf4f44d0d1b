import {homedir} from 'node:os'
import {isAbsolute, join, resolve} from 'node:path'
import {withoutNoteExtension} from '@blocklink/core/internal'
import {conventionsOf} from '@blocklink/linker/internal'
import {configName, type Obsidian, type Settings} from '../settings/settings.js'
import {privacyFilesAround, readConfig} from './config.js'
import {foamTemplatesOf, workspaceSettings} from './foam.js'
import {foldersUpFrom, inside, pathFromFolder, realPath} from './paths.js'
import {isFile, isFolder} from './stamp.js'
import {readInside, readJson} from './text-files.js'

/** The files in Obsidian's `.obsidian` folder that affect a site. */
const obsidianFiles = {
  app: 'app.json',
  templates: 'templates.json',
  dailyNotes: 'daily-notes.json',
  plugins: 'community-plugins.json',
  templater: 'plugins/templater-obsidian/data.json',
  dataview: 'plugins/dataview/data.json',
  mathJax: 'plugins/obsidian-latex/data.json'
}

type ObsidianFile = keyof typeof obsidianFiles

/** Reads a folder's `blocklink.config.json`, the privacy settings above it, and the settings of Obsidian and Foam. */
export function readSettings(folder: string): Settings {
  const root = resolve(folder)
  const {config} = readConfig(root)
  const {skipTemplates, preamble, ...given} = config.obsidian ?? {}
  const vault = obsidianVaultOf(root)
  const read = (name: ObsidianFile): Record<string, unknown> => readObsidian(vault, name)

  // Many vaults do not commit their list of plugins, so an empty list does not rule the plugin out.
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
    templates: skipTemplates === false ? [] : templatesIn(root),
    privacyFiles: privacyFilesAround(root),
    foamTemplates: foamTemplatesOf(root),
    // A `.foam` in the home folder does not mark a workspace.
    isFoam:
      vault === undefined &&
      foldersUpFrom(root).some((one) => one !== homedir() && isFolder(join(one, '.foam'))),
    obsidian: vault === undefined ? undefined : obsidianOf(vault, root, read)
  }
}

function readObsidian(vault: string | undefined, name: ObsidianFile): Record<string, unknown> {
  return Object(vault && readJson(join(vault, '.obsidian', obsidianFiles[name]))?.value)
}

/** Returns the folders and notes in a root that are templates of Obsidian or Foam, without extensions. */
export function templatesIn(root: string): string[] {
  const vault = obsidianVaultOf(root)
  const files = [
    readObsidian(vault, 'templates').folder,
    templaterFolderOf(vault),
    readObsidian(vault, 'dailyNotes').template
  ]
    .filter((path) => typeof path === 'string')
    .map((path) => join(vault ?? root, withoutNoteExtension(path.trim())))
  // Obsidian stores the root itself when no folder is chosen, and that must not make every note a template.
  return [...files, join(root, foamTemplatesOf(root))].flatMap((file) => inside(root, file) || [])
}

function obsidianOf(
  vault: string,
  root: string,
  read: (name: ObsidianFile) => Record<string, unknown>
): Obsidian {
  const textOf = (value: unknown): string | undefined =>
    (typeof value === 'string' && value.trim()) || undefined
  const pathOf = (value: unknown): string | undefined =>
    textOf(value) && pathFromFolder(root, join(vault, textOf(value) ?? ''))
  const [app, templates, daily] = [read('app'), read('templates'), read('dailyNotes')]
  const dataview = read('dataview')
  const hasDataview =
    Object.values(read('plugins')).includes('dataview') || Object.keys(dataview).length > 0
  return {
    prefix: pathFromFolder(vault, root).replace(/(?<=.)$/, '/'),
    templateFolders: [templates.folder, templaterFolderOf(vault)].flatMap(
      (path) => pathOf(path) || []
    ),
    dateFormat: textOf(templates.dateFormat),
    timeFormat: textOf(templates.timeFormat),
    newNoteFolder: app.newFileLocation === 'folder' ? pathOf(app.newFileFolderPath) : undefined,
    dataview: hasDataview
      ? {
          dateFormat: textOf(dataview.defaultDateFormat),
          timeFormat: textOf(dataview.defaultDateTimeFormat)
        }
      : undefined,
    daily: {
      folder: pathOf(daily.folder),
      format: textOf(daily.format),
      template: pathOf(daily.template)
    }
  }
}

/** Returns the files in a folder that may contain settings, whether or not they exist. */
export function settingsFilesIn(folder: string): string[] {
  const obsidian = Object.values(obsidianFiles).map((name) => `.obsidian/${name}`)
  return [configName, workspaceSettings, ...obsidian].map((name) => join(folder, name))
}

/** Returns the files that may contain settings in a root and in every folder above it. */
export function settingsFilesOf(root: string): string[] {
  const folders = new Set([root, realPath(root) ?? root].flatMap(foldersUpFrom))
  return [...folders].flatMap(settingsFilesIn)
}

/** Returns a folder's settings, or the reason why they cannot be read. */
export function settingsOrError(root: string): Settings | string {
  try {
    return readSettings(root)
  } catch (error) {
    return (error as Error).message
  }
}

/** Returns the nearest folder at or above a folder that has the settings of Obsidian, Foam or Blocklink. */
export function markedFolder(folder: string): string | undefined {
  return foldersUpFrom(folder).find(
    (one) =>
      ['.foam', '.obsidian'].some((name) => isFolder(join(one, name))) ||
      isFile(join(one, configName))
  )
}

/**
 * Returns the root of the vault that contains a folder, for an editor. Without settings or a `workspace`, the
 * folder may be a home folder or a whole disk, so only two levels below it are listed.
 */
export function vaultAround(
  folder: string,
  workspace: string | undefined
): {root: string; depth?: number} {
  const root = (isAbsolute(folder) ? markedFolder(folder) : undefined) ?? workspace
  return root === undefined ? {root: folder, depth: 2} : {root}
}

/** Returns the Obsidian vault at or above a root. A part of a vault may be published by itself. */
export function obsidianVaultOf(root: string): string | undefined {
  return foldersUpFrom(root).find((folder) => isFolder(join(folder, '.obsidian')))
}

/** Older versions of Templater store their folder as `template_folder`. */
function templaterFolderOf(vault: string | undefined): unknown {
  const settings = readObsidian(vault, 'templater')
  return settings.templates_folder || settings.template_folder
}
