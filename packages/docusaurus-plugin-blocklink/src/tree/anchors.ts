import {fileURLToPath} from 'node:url'
import type {Root} from 'mdast'
import {defaultImport, jsxElement} from './jsx.js'

const component = fileURLToPath(new URL('../client/anchors.js', import.meta.url))

/** Tell the anchor checker of a page's ids. By itself it sees those of headings, items and links. */
export function registerAnchors(tree: Root, ids: string[]): void {
  if (ids.length === 0) return
  tree.children.push(
    defaultImport('BlocklinkAnchors', component),
    jsxElement('Flow', 'BlocklinkAnchors', {ids: JSON.stringify(ids)})
  )
}
