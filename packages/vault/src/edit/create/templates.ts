import {fold, isNotePath, withoutNoteExtension} from '@blocklink/core/internal'
import {defaultFoamTemplates} from '../../settings/settings.js'
import type {Store} from '../../store.js'
import {EditError} from '../plan.js'

/** A file that notes are made from. */
export interface Template {
  /** Its path in its folder of templates, without the extension. */
  name: string
  path: string
  /** The app whose variables it has. */
  syntax: 'foam' | 'obsidian' | 'javascript'
}

export function foamFolderOf({source}: Store): string {
  return source?.settings().foamTemplates ?? defaultFoamTemplates
}

/**
 * Returns Foam's templates followed by Obsidian's. As in Foam, a JavaScript template comes before a Markdown one with
 * the same name.
 */
export function templatesOf(store: Store): Template[] {
  const {source} = store
  const foamFolders = [foamFolderOf(store), defaultFoamTemplates]
  const folders = new Set([...foamFolders, ...(source?.settings().obsidian?.templateFolders ?? [])])
  return [...folders].flatMap((folder) =>
    (source?.hidden.list(folder) ?? []).flatMap((path): Template | [] => {
      const name = withoutNoteExtension(path.slice(folder.length + 1))
      const isFoam = foamFolders.includes(folder)
      if (isNotePath(path)) return {name, path, syntax: isFoam ? 'foam' : 'obsidian'}
      return isFoam && name.endsWith('.js')
        ? {name: name.slice(0, -3), path, syntax: 'javascript'}
        : []
    })
  )
}

/** Returns the template with a name, which may include its extension or its folder. */
export function findTemplate(store: Store, name: string): Template | undefined {
  const all = templatesOf(store)
  const wanted = fold(name)
  return (
    all.find((one) => fold(one.name) === wanted) ??
    all.find(({path}) =>
      [path, withoutNoteExtension(path)].some((one) => `/${fold(one)}`.endsWith(`/${wanted}`))
    )
  )
}

/** Returns a template's text with its original line endings. Throws if it contains JavaScript. */
export function readTemplate(store: Store, template: Template): string {
  const {path, syntax} = template
  const text = syntax === 'javascript' ? '' : store.source?.hidden.read(path)
  if (text === undefined)
    throw new EditError(`The template "${path}" is missing, or lies outside the vault`)
  if (syntax === 'javascript' || needsTemplater(store, template)) {
    const language = syntax === 'javascript' ? 'is JavaScript' : "has Templater's JavaScript"
    throw new EditError(`The template "${path}" ${language}, which Blocklink does not run`)
  }
  return text
}

export function needsTemplater({source}: Store, {path, syntax}: Template): boolean {
  return syntax === 'obsidian' && /<%[\s\S]*%>/.test(source?.hidden.read(path) ?? '')
}
