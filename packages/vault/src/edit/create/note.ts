import {
  fileNameOf,
  folderOf,
  isNotePath,
  joinPath,
  withoutNoteExtension
} from '@blocklink/core/internal'
import type {Store} from '../../store.js'
import {currentStore, type Vault} from '../../vault.js'
import {checkInside, clashingFile} from '../new-path.js'
import {EditError, type Plan} from '../plan.js'
import {noteCreation} from './creation.js'
import {formatDate} from './dates.js'
import {fill} from './fill.js'
import {
  findTemplate,
  needsTemplater,
  readTemplate,
  type Template,
  templatesOf
} from './templates.js'
import {fileNameFor} from './variables.js'

export interface NewNoteOptions {
  /** The name of a template. Default: `new-note`, if the vault has that. */
  template?: string | undefined
  /** The folder, from the root. Default: the template's, Obsidian's for new notes, or the root. */
  dir?: string | undefined
}

export interface DailyNoteOptions {
  /** The date for the template's variables. Default: now. */
  date?: Date | undefined
  /** Return only the path, with an empty plan. Default: `false`. */
  pathOnly?: boolean | undefined
}

/**
 * Plans to create a note from one of the vault's templates. Links to another note with the same name are made more
 * specific, so that they keep leading to that note. Throws an `EditError` if the path is taken.
 */
export function newNote(
  vault: Vault,
  title: string,
  options: NewNoteOptions = {}
): Plan & {path: string} {
  const store = currentStore(vault)
  const words = title.replace(/[\s\p{Cc}]+/gu, ' ').trim()
  if (!fileNameFor(words)) throw new EditError(`No file can be named after the title "${title}"`)
  const template = findTemplate(store, options.template ?? 'new-note')
  if (options.template !== undefined && !template) {
    const names = [...new Set(templatesOf(store).map(({name}) => name))].join(', ')
    throw new EditError(
      `There is no template "${options.template}". The vault has ${names || 'none'}`
    )
  }

  const dir = options.dir === undefined ? undefined : folderFor(store, options.dir)
  const folder = dir ?? store.source?.settings().obsidian?.newNoteFolder ?? ''
  const filled = template && fill(store, template, {title: words, date: new Date(), folder})
  const filepath = filled?.filepath ?? `${folder}/${fileNameFor(words)}`
  // `dir` overrides a template's own folder, unless the template's path is relative to `dir`.
  const isMoved =
    dir !== undefined && !(template && readTemplate(store, template).includes('FOAM_CURRENT_DIR'))
  const path = notePath(isMoved ? `${dir}/${fileNameOf(filepath)}` : filepath)
  const taken = clashingFile(store, path)
  if (taken)
    throw new EditError(`The name "${path}" is taken${taken === path ? '' : ` by "${taken}"`}`)
  return {changes: noteCreation(store, path, filled?.text ?? `# ${words}\n`), path}
}

/**
 * Plans to create the note for a day in local time, at the path from Obsidian's settings or Foam's template. If
 * the note exists, the plan is empty. If the template needs Templater, the note is plain, and `warning` says so.
 */
export function dailyNote(
  vault: Vault,
  {date = new Date(), pathOnly}: DailyNoteOptions = {}
): Plan & {path: string; warning?: string} {
  const store = currentStore(vault)
  const {path, template} = dailyPlace(store, date)
  if (pathOnly || store.has(path)) return {changes: [], path}
  const values = {title: withoutNoteExtension(fileNameOf(path)), date, folder: folderOf(path)}
  const isUnusable = template && needsTemplater(store, template)
  const text = template && !isUnusable ? fill(store, template, values).text : `# ${values.title}\n`
  const warning = `The template "${template?.path}" needs Templater, so the note is made without it`
  return {changes: noteCreation(store, path, text), path, ...(isUnusable && {warning})}
}

function dailyPlace(store: Store, date: Date): {path: string; template: Template | undefined} {
  if (Number.isNaN(date.getTime())) throw new EditError('The date is not valid')
  const {obsidian} = store.source?.settings() ?? {}
  const {folder, format, template: chosen} = obsidian?.daily ?? {}
  const template: Template | undefined = chosen
    ? {name: chosen, path: isNotePath(chosen) ? chosen : `${chosen}.md`, syntax: 'obsidian'}
    : findTemplate(store, 'daily-note')
  const name = formatDate(date, format ?? 'YYYY-MM-DD')
  const asksTemplate =
    folder === undefined && format === undefined && template && template.syntax !== 'obsidian'
  const filepath = asksTemplate
    ? fill(store, template, {title: name, date, folder: ''}).filepath
    : undefined
  const path = notePath(filepath ?? `${folder ?? (obsidian ? '' : 'journals')}/${name}`)
  return {path: clashingFile(store, path) ?? path, template}
}

/** Returns a folder's path relative to the root. A `dir` that starts with `/` may be an absolute path on disk. */
function folderFor(store: Store, dir: string): string {
  const folder = dir.startsWith('/') ? store.locate(dir) : joinPath('', dir)
  return folder === '' ? folder : checkInside(folder, dir)
}

function notePath(written: string): string {
  const shown = written.replace(/^\/+/, '')
  return checkInside(joinPath('', isNotePath(written) ? written : `${written}.md`), shown)
}
