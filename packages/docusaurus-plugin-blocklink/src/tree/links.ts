import type {Options} from '@blocklink/core'
import {blockOfFragment, decodeUrl, labelOf} from '@blocklink/core/internal'
import type {Definition, Root} from 'mdast'
import {visit} from 'unist-util-visit'

interface LinkData {
  blocklinkHash?: string
  hProperties?: {className?: string[]}
}

/** Remember the fragments of Markdown links, for `keepFragments`. */
export function noteFragments(tree: Root): Root {
  const definitions = new Map<string, Definition>()
  visit(tree, 'definition', (node) => {
    if (!definitions.has(node.identifier)) definitions.set(node.identifier, node)
  })
  visit(tree, (node) => {
    if (node.type !== 'link' && node.type !== 'linkReference') return
    const {url = '', title} = (node.type === 'link' ? node : definitions.get(node.identifier)) ?? {}
    const hash = /#.+/s.exec(url)?.[0]
    if (!hash || blockOfFragment(decodeUrl(hash)) !== undefined) return
    // As a link it stays the same node through the transform.
    Object.assign(node, {type: 'link', url, title, data: {...node.data, blocklinkHash: hash}})
  })
  return tree
}

/** Give a Markdown link back a fragment that the note's text lacks: a partial may bring it. */
export function keepFragments(tree: Root): void {
  visit(tree, 'link', (node) => {
    const {blocklinkHash, hProperties} = (node.data ?? {}) as LinkData
    if (!blocklinkHash || !hProperties?.className?.includes('blocklink-missing-fragment')) return
    node.url += blocklinkHash
    delete hProperties.className
  })
}

/** Make `[[#^id]]` name its note. A post is also shown, cut short, on pages that lack the block. */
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
