import {join} from 'node:path'
import {publish} from '@blocklink/publish'
import {select, selectAll} from 'hast-util-select'
import {folderOf, readFolder} from '../../../test/support/folder.js'
import {parse} from '../../../test/support/html.js'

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

export const wordsOf = (node) => {
  const textOf = (one) =>
    one.tagName === 'br' ? ' / ' : (one.value ?? one.children.map(textOf).join(''))
  return textOf(node).replace(/\s+/g, ' ').trim()
}

/** Publishes a note `q.md` beside some files as HTML, and returns its content with the words of its rows and items. */
export async function pageWith(text, files, options) {
  const result = await published({...files, 'q.md': text}, {target: 'html', ...options})
  const tree = select('main', parse(result.site['q/index.html']))
  const rows = selectAll('tr', tree).map((row) => selectAll('th, td', row).map(wordsOf))
  return {...result, tree, rows, items: selectAll('li', tree).map(wordsOf)}
}
