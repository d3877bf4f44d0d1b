// Reads Foam's settings, which are among those of VS Code.
import {join} from 'node:path'
import stripJsonComments from 'strip-json-comments'
import {defaultFoamTemplates} from '../settings/settings.js'
import {foldersUpFrom, inside} from './paths.js'
import {isFile} from './stamp.js'
import {readJson, readText} from './text-files.js'

const key = 'foam.templates.folder'

/** The file with the settings of a VS Code workspace. */
export const workspaceSettings = '.vscode/settings.json'

/**
 * Returns the path of Foam's templates relative to a root. It comes from the nearest workspace at or above the root
 * that keeps its templates among its notes.
 */
export function foamTemplatesOf(root: string): string {
  for (const folder of foldersUpFrom(root)) {
    const file = join(folder, workspaceSettings)
    // A mistake among unrelated settings must not stop a build.
    if (!isFile(file) || !readText(file)?.text.includes(key)) continue
    const json = readJson(file, (text) => stripJsonComments(text, {trailingCommas: true}))
    const path: unknown = Object(json?.value)[key]
    const templates = typeof path === 'string' && inside(root, join(folder, path.trim()))
    if (templates) return templates
  }
  return defaultFoamTemplates
}
