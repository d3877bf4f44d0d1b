import {readFileSync, realpathSync} from 'node:fs'
import {dirname, isAbsolute, join, resolve} from 'node:path'
import {Offsets, withoutNoteExtension} from '@blocklink/core/internal'
import {conventionsOf, decode} from '@blocklink/note/internal'
import type {Config} from '../settings/schema.js'
import {configName, type Obsidian, type Settings} from '../settings/settings.js'
import {faultIn} from '../settings/validate.js'
import {inside, wayTo} from './paths.js'
import {isFile, isFolder, statOf} from './stamp.js'

/** Obsidian's files that bear on a site, from its `.obsidian` folder. */
const obsidianFiles = {
  app: 'app.json',
  templates: 'templates.json',
  dailyNotes: 'daily-notes.json',
  plugins: 'community-plugins.json',
  templater: 'plugins/templater-obsidian/data.json',
  mathJax: 'plugins/obsidian-latex/data.json'
}

/** Read a folder's `blocklink.config.json`, and the settings of the Obsidian vault that it is in. */
export function readSettings(folder: string): Settings {
  const root = resolve(folder)
  const config = readConfig(join(root, configName))
  const {skipTemplates = true, preamble, ...given} = config.obsidian ?? {}
  const vault = obsidianVaultOf(root)
  const read = (name: keyof typeof obsidianFiles): Record<string, unknown> =>
    Object(vault && readJson(join(vault, '.obsidian', obsidianFiles[name]))?.value)

  const templates = skipTemplates
    ? [read('templates').folder, read('templater').templates_folder, read('dailyNotes').template]
    : []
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
    templates: templates.flatMap((path) =>
      typeof path === 'string' && vault
        ? inside(root, join(vault, withoutNoteExtension(path.trim()))) || []
        : []
    ),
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

/** The files that `readSettings` reads in `.obsidian`, for a watcher, which passes over dot folders. */
export function obsidianSettingsOf(root: string): string[] {
  const vault = obsidianVaultOf(root)
  return vault ? Object.values(obsidianFiles).map((name) => join(vault, '.obsidian', name)) : []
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
  const isVault = ['.foam', '.obsidian'].some((name) => isFolder(join(folder, name)))
  if (isVault || isFile(join(folder, configName))) return folder
  return folder === dirname(folder) ? undefined : markedFolder(dirname(folder))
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
  for (let folder = root; ; folder = dirname(folder)) {
    if (statOf(join(folder, '.obsidian'))?.isDirectory()) return folder
    if (folder === dirname(folder)) return undefined
  }
}

function readConfig(file: string): Config {
  const json = readJson(file)
  // As after a save that failed, or that is under way.
  if (!json && statOf(file)) throw new Error(`"${file}" is empty. Write {} for no settings`)
  const {value = {}, text = ''} = json ?? {}
  const fault = faultIn(value, text)
  if (fault) throw new Error(`In "${file}", ${fault}`)
  return value as Config
}

/** A file of JSON; nothing if it is absent or empty. One that is broken may hide notes, so it is an error. */
function readJson(file: string): {value: unknown; text: string} | undefined {
  const {text, encoding} = readText(file) ?? {}
  if (encoding === 'windows-1252') throw new Error(`"${file}" is not UTF-8`)
  try {
    return text?.trim() ? {value: JSON.parse(text), text} : undefined
  } catch (error) {
    const {message} = error as Error
    const offset = /at position (\d+)/.exec(message)?.[1]
    const place = offset ? `, on line ${new Offsets(text ?? '').pointOf(Number(offset)).line}` : ''
    throw new Error(
      `"${file}" is not JSON${place}: ${message.replace(/ in JSON at position.*/, '').replace(/\s+/g, ' ')}`
    )
  }
}

/** A file's text, unless it is absent or a link leads out of the folder to it. */
export function readInside(root: string, path: string): string | undefined {
  const file = join(root, path)
  const isInside =
    statOf(file)?.isFile() && inside(realpathSync(root), realpathSync(file)) !== undefined
  return isInside ? readText(file)?.text : undefined
}

function readText(file: string): ReturnType<typeof decode> | undefined {
  try {
    return decode(readFileSync(file))
  } catch (error) {
    const {code} = error as NodeJS.ErrnoException
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined
    throw new Error(`Cannot read "${file}": ${code}`)
  }
}
