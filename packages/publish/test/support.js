import {join} from 'node:path'
import {publish} from '@blocklink/publish'
import {folderOf, readFolder} from '../../../test/support/folder.js'

/** Publish some files, as Markdown unless told otherwise. Gives the report, and the output by path. */
export async function published(files, options) {
  const root = folderOf(files)
  const out = join(root, '../site')
  const report = await publish({root, out, target: 'markdown', ...options})
  const site = readFolder(out)
  return {...report, root, out, site, json: (name) => JSON.parse(site[`blocklink/${name}.json`])}
}

export const places = (diagnostics) =>
  diagnostics.map(({path, line, column, code}) => `${path}:${line}:${column} ${code}`)
