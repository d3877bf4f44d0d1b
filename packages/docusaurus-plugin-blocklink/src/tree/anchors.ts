import {fileURLToPath} from 'node:url'
import type {Root} from 'mdast'
import {defaultImport, jsxElement} from './jsx.js'

const component = fileURLToPath(new URL('../client/anchors.js', import.meta.url))

/** Registers a page's ids with the anchor checker, which by itself sees only those of headings, items and links. */
export function registerAnchors(tree: Root, ids: string[]): void {
  if (ids.length === 0) return
  tree.children.push(
    defaultImport('BlocklinkAnchors', component),
    jsxElement('Flow', 'BlocklinkAnchors', {ids: JSON.stringify(ids)})
  )
}
