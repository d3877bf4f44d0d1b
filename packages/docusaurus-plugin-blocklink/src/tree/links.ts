import type {Options} from '@blocklink/core'
import {labelOf} from '@blocklink/core/internal'
import type {Root} from 'mdast'
import {visit} from 'unist-util-visit'

/** Adds the note's name to each `[[#^id]]`, since an excerpt of a post is also shown on pages that lack the block. */
export function nameOwnLinks(tree: Root, name: string, {label}: Options): void {
  visit(tree, (node) => {
    if ((node.type !== 'blockLink' && node.type !== 'blockEmbed') || node.name) return
    node.label = labelOf(node, undefined, label)
    node.name = name
  })
}

/** Docusaurus checks every definition, and those that Foam writes may lead to drafts or nowhere. */
export function dropUnusedDefinitions(tree: Root): void {
  const used = new Set<string>()
  visit(tree, (node) => {
    if (node.type === 'linkReference' || node.type === 'imageReference') used.add(node.identifier)
  })
  visit(tree, (node) => {
    if (!('children' in node)) return
    node.children = node.children.filter(
      (child) => child.type !== 'definition' || used.has(child.identifier)
    ) as never
  })
}
