import {existsSync, readdirSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {selectAll} from 'hast-util-select'
import {parse} from './html.js'

/** The file that a static server gives for a URL's path, if any. */
export function fileFor(folder, pathname, base = '/') {
  if (!`${pathname}/`.startsWith(base)) return undefined
  const path = join(folder, decodeURIComponent(pathname.slice(base.length)))
  return [path, join(path, 'index.html'), `${path}.html`].find(
    (file) => existsSync(file) && statSync(file).isFile()
  )
}

/** A page's text outside code, with a line for each block. */
function prose(node) {
  if (node.type === 'text') return node.value
  if (/^(?:code|pre|script|style|math|kbd)$/.test(node.tagName)) return '…'
  const text = (node.children ?? []).map(prose).join('')
  return /^(?:p|li|h[1-6]|td|div)$/.test(node.tagName) ? `${text}\n` : text
}

/** What is wrong with a built site: dead links and fragments, repeated ids, syntax left showing. */
export function siteFaults(folder, base = '/') {
  const pages = new Map()
  for (const path of readdirSync(folder, {recursive: true}).filter((name) =>
    name.endsWith('.html')
  )) {
    const file = join(folder, path)
    if (!statSync(file).isFile()) continue
    const tree = parse(readFileSync(file, 'utf8'), false)
    pages.set(file, {path, tree, ids: selectAll('[id]', tree).map(({properties}) => properties.id)})
  }

  const faults = []
  for (const [file, {path, tree, ids}] of pages) {
    const add = (fault) => faults.push(`${path}: ${fault}`)
    for (const id of ids.filter((value, index) => ids.indexOf(value) !== index))
      add(`repeated id ${id}`)
    for (const [syntax] of prose(tree).matchAll(/(?<=\s)\^[a-z\d-]+$|\[\[[^\]\n]+\]\]/gim))
      add(`visible ${syntax}`)

    for (const {properties} of selectAll(
      'a[href], img[src], audio[src], video[src], iframe[src]',
      tree
    )) {
      const href = properties.href ?? properties.src
      const url = URL.parse(href, `http://site.invalid${base}${path.replace(/index\.html$/, '')}`)
      if (url?.host !== 'site.invalid') continue
      const target = href.startsWith('#') ? file : fileFor(folder, url.pathname, base)
      const id = decodeURIComponent(url.hash.slice(1))
      if (!target) add(`dead link ${href}`)
      else if (id && pages.get(target)?.ids.includes(id) === false) add(`dead fragment ${href}`)
    }
  }
  return faults
}
