import type {Root} from 'mdast'
import {visit} from 'unist-util-visit'
import {attributeName, jsxElement} from './jsx.js'

/** Keeps a folded callout a plain `details`, which Docusaurus would replace with a component of its own. */
export function keepFoldedCallouts(tree: Root): void {
  visit(tree, 'blocklinkElement', (node) => {
    const {hName, hProperties = {}} = node.data as {hName?: string; hProperties?: object}
    if (hName !== 'details') return
    const props = Object.entries(hProperties).map(([name, value]) => [
      attributeName(name),
      value === true ? null : [value].flat().join(' ')
    ])
    // Docusaurus renames every flow element of this name, and the mark keeps the theme's component away.
    const element = jsxElement('Text', 'details', Object.fromEntries(props))
    Object.assign(node, element, {children: node.children, data: {_mdxExplicitJsx: true}})
  })
}
